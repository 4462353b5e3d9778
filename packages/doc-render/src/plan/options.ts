import type { ManualNotation } from "@keybook/markup";
import type { Htmlxref } from "./htmlxref.js";
import type { Words } from "./words.js";

/** What every output takes. */
export interface RenderOptions {
  /** How keys are spelled. Default: `emacs`. */
  notation?: ManualNotation | undefined;
  /** `htmlxref.cnf` files. Earlier ones override later ones, and all override the built-in table. */
  htmlxref?: readonly Htmlxref[] | undefined;
  /**
   * Looks for an image file. `name` is relative, as the source file `from` gives it, with an extension.
   * What it returns becomes the `source` of an image to copy. Default: images are linked as written.
   */
  findImage?: ((name: string, from: string | undefined) => string | undefined) | undefined;
  /**
   * Gives the text of a drawing such as `figure.txt`, which text and Info show in place of `@image{figure}`.
   * `name` is relative, as the source file `from` gives it. Default: there are no drawings.
   */
  readDrawing?: ((name: string, from: string | undefined) => string | undefined) | undefined;
  /** Drops raw HTML, and links that could run a script. Default: `false`. */
  safe?: boolean | undefined;
  /** Replaces words that the renderer adds, such as "See" and "Next". Default: by the manual's language. */
  words?: Partial<Words> | undefined;
  /** Whether headings show their numbers. Default: `true`. */
  numberSections?: boolean | undefined;
}

/** What the outputs that write a folder take. */
export interface FolderOptions {
  /** Makes nodes whose names differ only in case share a file, for a disk that folds case. Default: `false`. */
  foldCase?: boolean | undefined;
}

/** A file to write. */
export interface OutputFile {
  /** Relative to the output folder and never outside it, with `/` between folders. */
  path: string;
  contents: string;
}

/** A file to copy. */
export interface ImageFile {
  /** Relative to the output folder and never outside it, with `/` between folders. */
  path: string;
  /** What `findImage` returned. */
  source: string;
}
