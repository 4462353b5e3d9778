import { KeymapReadError, type LoadedKeymap, loadKeymap } from "@keybook/check/node";
import { InputError } from "../errors.js";
import type { Sources } from "../sources/sources.js";
import { printable, writeStatus } from "../terminal/print.js";

/** Reads what `--keymap` names. A file that it only leads to, such as one of titles, is subject to `--safe`. */
export async function readKeymaps(
  paths: readonly string[],
  sources: Sources,
  safe: boolean,
): Promise<LoadedKeymap> {
  const isNamed = (path: string): boolean =>
    paths.some((given) => given === path || given.startsWith(`${path}#`));
  try {
    return await loadKeymap(paths, {
      safe,
      readFile: (path) => (isNamed(path) || !sources.refusal(path) ? sources.read(path, true) : undefined),
      onOutput: (text) => writeStatus(text.split("\n").map(printable).join("\n")),
    });
  } catch (error) {
    if (!(error instanceof KeymapReadError)) throw error;
    throw new InputError([...sources.diagnostics(), ...error.diagnostics]);
  }
}
