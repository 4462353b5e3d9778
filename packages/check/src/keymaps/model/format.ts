import type { KeymapFile } from "@keybook/keymap/file";
import type { ImportWarning } from "@keybook/keymap/import";
import type { Data } from "./data.js";

/** A file that may hold a keymap. */
export interface Source {
  /** The path, for messages. */
  readonly file: string;
  /** The path without its folders. */
  readonly name: string;
  readonly text: string;
  /** The dotted path to the keymap within the file, if the user gave one. */
  readonly part?: string | undefined;
  /** The names of the files in the same folder, as far as they are known. */
  readonly neighbours: readonly string[];
  /** The text of a file, by its path from this one's folder, if it exists. */
  readNeighbour(path: string): Promise<string | undefined>;
}

/** A file of JSON, TOML or YAML. */
export interface Document extends Source {
  readonly syntax: "json" | "toml" | "yaml";
  /** The part that the user named, or else all of it. */
  readonly root: Data;
  /** By line, the comment that ends it. */
  readonly comments: ReadonlyMap<number, string>;
}

export interface Reading {
  readonly keymap: KeymapFile;
  /** One for each entry that was left out. */
  readonly warnings: readonly ImportWarning[];
}

export interface Format<Input extends Source = Document> {
  readonly name: string;
  /** Whether the file is of this format. The first format of the table that fits reads it. */
  fits(input: Input): boolean;
  read(input: Input): Reading | Promise<Reading>;
  /** Whether having no binding is worth only a warning. Default: it is an error. */
  mayBeEmpty?(reading: Reading): boolean;
}
