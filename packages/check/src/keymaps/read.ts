import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic } from "@keybook/texinfo";
import { mergeFiles } from "./merge.js";
import type { Source } from "./model/format.js";
import { beside } from "./model/neighbours.js";
import { type ReadFile, readSource } from "./read-one.js";

/** A file that holds a keymap. */
export interface KeymapText {
  readonly text: string;
  /** Its path or name, which tells its syntax and may tell its platform. */
  readonly file: string;
  /** Where in the file the keymap is, such as `keys.normal`. Default: it is looked for. */
  readonly part?: string | undefined;
}

export interface ReadKeymapOptions {
  /**
   * Gives a file's text, or `undefined` if there is no such file. It is asked for the files that hold titles,
   * such as `package.nls.json`.
   */
  readonly readFile?: ((path: string) => string | undefined | Promise<string | undefined>) | undefined;
}

export interface ReadKeymapResult {
  readonly keymap: KeymapFile;
  /** A warning for each entry that was left out. */
  readonly diagnostics: Diagnostic[];
  /** The format of each file, such as `keybook`, `vscode-extension` or `generic`. */
  readonly formats: string[];
}

export function sourceOf(given: KeymapText, { readFile }: ReadKeymapOptions): Source {
  const name = given.file.replace(/^.*[/\\]/s, "");
  return {
    ...given,
    name,
    neighbours: [],
    readNeighbour: async (path) => readFile?.(beside(given.file, path)),
  };
}

export const resultOf = (files: readonly ReadFile[]): ReadKeymapResult => ({
  keymap: mergeFiles(files),
  diagnostics: files.flatMap(({ diagnostics }) => diagnostics),
  formats: files.map(({ format }) => format),
});

/**
 * Reads a keymap in any known format. Several files are merged into one, and the later wins.
 * @throws {KeymapReadError} for a file that is malformed or has no binding.
 */
export async function readKeymap(
  texts: KeymapText | readonly KeymapText[],
  options: ReadKeymapOptions = {},
): Promise<ReadKeymapResult> {
  const files: ReadFile[] = [];
  for (const text of [texts].flat()) files.push(await readSource(sourceOf(text, options)));
  return resultOf(files);
}
