import type { Diagnostic } from "@keybook/texinfo";

/** Offsets in a file's text, and what goes in their place. */
export interface Edit {
  range: [start: number, end: number];
  text: string;
}

/** A diagnostic, with its remedy if there is just one. */
export interface Finding {
  diagnostic: Diagnostic;
  edits?: Edit[] | undefined;
}

/** Gives the text of a file as its parser was given it, if that is known. */
export type ReadSource = (file: string) => string | undefined;
