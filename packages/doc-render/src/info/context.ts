import type { IndexEntry } from "@keybook/texinfo";
import type { ImageFile } from "../plan/options.js";
import type { Repertoire } from "./encoding.js";
import type { Names } from "./names.js";
import type { InfoEncoding, InfoOptions } from "./options.js";

/** What Info's handlers share while one manual is written. */
export interface Context {
  options: InfoOptions;
  encoding: InfoEncoding;
  repertoire: Repertoire;
  names: Names;
  /** Whether there are node lines and menus. Plain text has none. */
  hasHeaders: boolean;
  /** The node and the line, from 1, of each index entry that has been laid out. */
  entryPlaces: Map<IndexEntry, { node: string; line: number }>;
  /** The pictures that the file refers to, by path. */
  images: Map<string, ImageFile>;
}
