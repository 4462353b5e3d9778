import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { HtmlOptions } from "../html/options.js";

export interface EpubOptions extends HtmlOptions {
  /** Gives the bytes of a file that `findImage` has found. Default: images are replaced by their descriptions. */
  readImage?: ((source: string) => Uint8Array) | undefined;
  /** The time of this edition, which the book records. The same manual and time give the same bytes. Default: now. */
  modified?: Date | undefined;
}

/** A manual as an e-book. */
export interface EpubOutput {
  /** The `.epub` file, with the images inside. */
  contents: Uint8Array;
  diagnostics: Diagnostic[];
}

/** Renders a manual as an EPUB 3 book with a document for each chapter. */
export async function renderEpub(manual: Manual, options: EpubOptions = {}): Promise<EpubOutput> {
  // Its libraries would slow the start of every other build.
  const { writeBook } = await import("./book.js");
  return writeBook(manual, options);
}
