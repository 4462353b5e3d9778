import type { Key, Modifier } from "@keybook/core";
import type { PhrasingContent } from "mdast";

/** One keystroke, not folded. `written` is its text without markup. */
export interface KeyPiece {
  type: "key";
  key: Key;
  written: string;
}

/** A modifier named alone, in its one spelling, or a name that is no known key. */
export interface CapPiece {
  type: "cap";
  label: string;
  written: string;
  isModifier: boolean;
}

/** Modifiers held with something that is no key: `M-@var{n}`, `C-@key{GOLD}`, or a bare `C-`. */
export interface HeldPiece {
  type: "held";
  modifiers: readonly Modifier[];
  written: string;
  children: PhrasingContent[];
}

/** Typed `text`; white `space`; or a `mark` of punctuation that stands between keys and is not typed. */
export interface TextPiece {
  type: "text" | "space" | "mark";
  value: string;
}

/** `@var`, `@r` and the like, which stay what they are. */
export interface NodePiece {
  type: "node";
  node: PhrasingContent;
}

export type Piece = KeyPiece | CapPiece | HeldPiece | TextPiece | NodePiece;
