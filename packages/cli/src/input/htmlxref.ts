import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { statOf } from "../paths.js";
import type { Sources } from "../sources/sources.js";

function filesIn(folder: string): string[] {
  const parts = join(folder, "htmlxref.d");
  const names = existsSync(parts) && statOf(parts)?.isDirectory() ? readdirSync(parts).sort() : [];
  const more = names.filter((name) => name.endsWith(".cnf")).map((name) => join(parts, name));
  return [join(folder, "htmlxref.cnf"), ...more];
}

/**
 * Each `htmlxref.cnf`, from the folders where texi2any looks, best first. Texinfo's own copy
 * under `share` is left out, so that links do not depend on which Texinfo is installed.
 */
export function readHtmlxref(sourceFolder: string, sources: Sources): { file: string; text: string }[] {
  const { XDG_CONFIG_HOME, XDG_CONFIG_DIRS } = process.env;
  const homes = [
    XDG_CONFIG_HOME || join(homedir(), ".config"),
    ...(XDG_CONFIG_DIRS || "/etc/xdg").split(delimiter),
  ];
  const local = [".", sourceFolder, ".texinfo"].flatMap(filesIn).filter((path) => !sources.refusal(path));
  const personal = homes.flatMap((home) => filesIn(join(home, "texinfo"))).filter(existsSync);
  return [...new Set([...local, ...personal])].flatMap((file) => {
    const text = existsSync(file) ? sources.require(file, true) : sources.read(file);
    return text === undefined ? [] : { file, text };
  });
}
