import type { RenderOptions } from "../plan/options.js";

/** What the outputs that look like Info take. */
export interface InfoOptions
  extends Pick<RenderOptions, "notation" | "words" | "numberSections" | "findImage" | "readDrawing"> {
  /** The main file's name, without a folder. Default: that of `@setfilename`, or else the source's with `.info`. */
  fileName?: string | undefined;
  /** A manual of more bytes than this is split into parts of about this size. Default: 300,000. */
  splitSize?: number | undefined;
  /** The number of columns to fill. Default: 72. */
  width?: number | undefined;
  /** With `false`, the result is one plain text file without node lines, menus or tags. Default: `true`. */
  headers?: boolean | undefined;
  /** With `false`, every footnote's mark is `(*)`. Default: `true`. */
  numberFootnotes?: boolean | undefined;
  /** Overrides `@footnotestyle`. */
  footnoteStyle?: "end" | "separate" | undefined;
  /** Overrides `@paragraphindent`. */
  paragraphIndent?: number | "asis" | undefined;
  /** Default: the manual's `@documentencoding` if it is one of these, or else `utf-8`. */
  encoding?: InfoEncoding | undefined;
  /**
   * How much is written in ASCII though the encoding has better: `none`, the `dashes` and quotation marks of
   * prose, or all `symbols` too. Default: `dashes`.
   */
  ascii?: "none" | "dashes" | "symbols" | undefined;
  /** The program that the first line names. Default: `Keybook`. */
  producer?: string | undefined;
}

export type InfoEncoding = "utf-8" | "iso-8859-1" | "us-ascii";
