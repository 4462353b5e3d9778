import type { Key, Modifier } from "@keybook/core";
import type { PhrasingContent } from "mdast";

/** Whose keyboard a key is on. Windows and Linux share one. */
export type Keyboard = "mac" | "pc";

/** What the pieces that a notation may respell have in common. */
export interface Respellable {
  /** Its text without markup or spaces: `Ctrl+PageUp`. */
  written: string;
  /** Its text as the author typed it, where that is another: `Ctrl + Page Up`. */
  source?: string;
  /** Set where respelling would change the meaning, so that it stays as written in every notation. */
  isFixed?: boolean;
  /** Set where the text around it gives it to one platform. */
  keyboard?: Keyboard;
}

/** One keystroke, not folded. */
export interface KeyPiece extends Respellable {
  type: "key";
  key: Key;
}

/** A modifier named alone, in its one spelling, or a name that is no known key. */
export interface CapPiece extends Respellable {
  type: "cap";
  label: string;
  isModifier: boolean;
}

/** Modifiers held with something that is no key: `M-@var{n}`, `C-@key{GOLD}`, or a bare `C-`. */
export interface HeldPiece extends Respellable {
  type: "held";
  modifiers: readonly Modifier[];
  children: PhrasingContent[];
}

/** Typed `text`; white `space`; or a `mark` of punctuation that stands between keys and is not typed. */
export interface TextPiece {
  type: "text" | "space" | "mark";
  value: string;
  /** Set on a space that the source lacks, as between the keys of `<C-w>v`. */
  isImplied?: boolean;
}

/** `@var`, `@r` and the like, which stay what they are. */
export interface NodePiece {
  type: "node";
  node: PhrasingContent;
}

export type Piece = KeyPiece | CapPiece | HeldPiece | TextPiece | NodePiece;

export type StrokePiece = KeyPiece | CapPiece | HeldPiece;

export const isStroke = (piece: Piece): piece is StrokePiece => "written" in piece;

/** A piece's text as the author typed it. */
export const asTyped = ({ source, written }: Respellable): string => source ?? written;

export const IMPLIED_SPACE: TextPiece = { type: "space", value: " ", isImplied: true };
