import { dirname } from "node:path";
import { fileError, reasonOf } from "../error.js";
import { type ReadKeymapOptions, type ReadKeymapResult, resultOf, sourceOf } from "../read.js";
import { type ReadFile, readSource } from "../read-one.js";
import { namesIn, readFromDisk } from "./disk.js";

export interface LoadKeymapOptions {
  /**
   * Gives a file's text, or `undefined` if there is no such file. Every file is read through it, a module's
   * relative imports too, so it can give them as they were at an earlier revision. Default: from the disk.
   */
  readonly readFile?: ReadKeymapOptions["readFile"];
  /** Refuses JavaScript modules, since loading one runs it. Default: `false`. */
  readonly safe?: boolean | undefined;
  /** Is given what a module prints. Default: it goes to standard error. */
  readonly onOutput?: ((text: string) => void) | undefined;
}

export interface LoadedKeymap extends ReadKeymapResult {
  /** The path of each file that was read, without `#part`. A change to any may change the keymap. */
  readonly files: string[];
}

type Read = (path: string) => Promise<string | undefined>;

const isModule = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);

async function loadOne(given: string, read: Read, options: LoadKeymapOptions): Promise<ReadFile> {
  // A file may have `#` in its name.
  const whole = await read(given);
  const [, file = given, part] = (whole === undefined && /^(.+)#([^#/\\]*)$/s.exec(given)) || [];
  if (options.safe && isModule(file))
    throw fileError(file, "unsafe", "--safe runs no keymap module; give a keymap file instead");
  const text = file === given ? whole : await read(file);
  if (text === undefined) throw fileError(file, "unreadable", "Cannot read this file: there is no such file");
  const source = sourceOf({ text, file, part }, { readFile: read });
  if (!isModule(file)) return readSource({ ...source, neighbours: namesIn(dirname(file)) });
  if (part) throw fileError(file, "keymap", "A module has no parts: give it without #");
  const { runModule } = await import("./module.js");
  const loaded = await readSource({ ...source, text: await runModule(file, read, options.onOutput) });
  // The text that a module was turned into is not one that its author has seen.
  return { ...loaded, keymap: { ...loaded.keymap, source: undefined } };
}

/**
 * Loads what the command's `--keymap` takes: a file of any known format, `FILE#a.b` for a part of one, or a
 * JavaScript module. Several are merged into one, and the later wins.
 * @throws {KeymapReadError} for a file that cannot be read, is malformed or has no binding.
 */
export async function loadKeymap(
  paths: string | readonly string[],
  options: LoadKeymapOptions = {},
): Promise<LoadedKeymap> {
  const { readFile = readFromDisk } = options;
  const files = new Set<string>();
  async function read(path: string): Promise<string | undefined> {
    try {
      const text = await readFile(path);
      if (text !== undefined) files.add(path);
      return text;
    } catch (error) {
      throw fileError(path, "unreadable", `Cannot read this file: ${reasonOf(error)}`);
    }
  }
  const loaded: ReadFile[] = [];
  for (const path of new Set([paths].flat())) loaded.push(await loadOne(path, read, options));
  return { ...resultOf(loaded), files: [...files] };
}
