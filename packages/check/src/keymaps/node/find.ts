import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import { ownBindings } from "@keybook/keymap";
import { KeymapReadError } from "../error.js";
import { namesIn } from "./disk.js";
import { loadKeymap } from "./load.js";

const MAX_DEPTH = 3;

/** Folders that hold other people's keymaps, copies, or keymaps that the application does not have by default. */
const PASSED_OVER =
  /^(\..*|node_modules|vendor|dist|out|build|target|coverage|tests?|__tests__|fixtures?|examples?|samples?)$/i;

/** Paths that are worth opening, the surest first, each with the formats that count there. */
const CANDIDATES: readonly { path: RegExp; formats: RegExp }[] = [
  { path: /(^|\/)package\.json$/, formats: /^vscode-extension$/ },
  { path: /\.sublime-keymap$/, formats: /^sublime$/ },
  { path: /(^|\/)schema\/[^/]+\.json$/, formats: /^jupyterlab$/ },
  { path: /(^|\/)manifest\.json$/, formats: /^browser-extension$/ },
  {
    path: /(^|[/._-])(keys|key[-_]?(maps?|bind(ing)?s?)|bindings|hotkeys|shortcuts)([._-][^/]*|\/[^/]+)?\.(jsonc?|toml|ya?ml)$/i,
    formats: /./,
  },
];

/** The paths of a project's files from its folder, the shallowest first. Links are not followed. */
function filesIn(project: string): string[] {
  const files: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    for (const name of namesIn(join(project, folder))) {
      const stats = lstatSync(join(project, folder, name), { throwIfNoEntry: false });
      const mayEnter = !PASSED_OVER.test(name) && folder.split("/").length <= MAX_DEPTH;
      if (stats?.isFile()) files.push(folder + name);
      else if (stats?.isDirectory() && mayEnter) folders.push(`${folder}${name}/`);
    }
  }
  return files;
}

async function isKeymap(path: string, formats: RegExp): Promise<boolean> {
  try {
    const { keymap, formats: found } = await loadKeymap(path, { safe: true });
    return (
      formats.test(found.join()) && [...keymap.keymaps.values()].some((map) => ownBindings(map).length > 0)
    );
  } catch (error) {
    if (error instanceof KeymapReadError) return false;
    throw error;
  }
}

/**
 * Looks for a project's keymap, and gives paths for `loadKeymap`: none, one, or several from one folder, such as
 * one for each platform. It runs no code.
 */
export async function findKeymaps(folder: string): Promise<string[]> {
  const files = filesIn(folder);
  for (const { path, formats } of CANDIDATES) {
    const found: string[] = [];
    for (const file of files.filter((each) => path.test(each)).map((each) => join(folder, each))) {
      const isWithOthers = found.every((other) => dirname(other) === dirname(file));
      if (isWithOthers && (await isKeymap(file, formats))) found.push(file);
    }
    if (found.length > 0) return found;
  }
  return [];
}
