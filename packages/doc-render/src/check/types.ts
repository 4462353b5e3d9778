import type { Keymap } from "@keybook/keymap";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic } from "@keybook/texinfo";

/** An application's keymaps: a keymap file, or one map, which is then the active one. */
export type KeymapSource = KeymapFile | Keymap;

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

declare module "mdast" {
  interface Data {
    /** Set on the nodes that were made from a keymap. */
    fromKeymap?: boolean;
    /** On such a node, the command of the `@keyfor` that it replaced. */
    command?: string;
  }
}
