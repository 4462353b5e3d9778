import type { Diagnostic } from "@keybook/texinfo";

export type { KeymapSource } from "@keybook/markup";

/** A change to a source file. */
export interface Fix {
  file: string;
  /** Offsets in the file's text as the parser was given it, in UTF-16 code units. */
  range: [start: number, end: number];
  /** What goes in its place. */
  text: string;
  /** The member of `diagnostics` that this mends. */
  diagnostic: Diagnostic;
}

/** A diagnostic, with its remedy if there is just one. */
export interface Finding {
  diagnostic: Diagnostic;
  edit?: Pick<Fix, "range" | "text"> | undefined;
}
