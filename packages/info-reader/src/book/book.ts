import type { NotationName } from "@keybook/core";

/** A node or anchor by name, perhaps in another manual. */
export interface Address {
  /** Empty when a whole manual is meant. */
  readonly node: string;
  readonly manual?: string | undefined;
}

/** A node, and one of the `marks` of its content. The empty id is its start. */
export interface Place {
  readonly node: string;
  readonly id: string;
}

export type Link =
  | ({ readonly type: "node" } & Place)
  /** A name that is looked up only when the link is followed. An empty `manual` is the present one. */
  | { readonly type: "manual"; readonly manual: string; readonly node: string; readonly id?: string }
  | { readonly type: "url"; readonly url: string };

/** A run of text within one line. */
export interface TextSpan {
  readonly text: string;
  readonly style?: "heading" | "term" | "key" | "code" | "emphasis" | "strong" | undefined;
  /** The spans of one link, also across lines, have the very same object. */
  readonly link?: Link | undefined;
}

/** Styled lines, and the line of each id. */
export interface Content {
  readonly lines: readonly (readonly TextSpan[])[];
  readonly marks: ReadonlyMap<string, number>;
}

export interface IndexEntry extends Place {
  readonly text: string;
}

export interface Pointers {
  readonly next?: Address | undefined;
  readonly previous?: Address | undefined;
  readonly up?: Address | undefined;
}

/** How keys are spelled. With `undefined`, a manual's keys stay as they are. */
export type Spelling = NotationName | undefined;

/** A manual that is open for reading: an Info file, or a source that the command has parsed. */
export interface Book {
  /** What other manuals call it. */
  readonly name: string;
  readonly path: string;
  /** Its nodes in reading order. There is at least one. */
  readonly order: readonly string[];
  readonly top: string;
  /** The notation that the manual itself asks for. */
  readonly notation?: Spelling;
  /** What to say of its errors, if it can be read in spite of them. */
  readonly notice?: string | undefined;
  /** The names of its nodes and anchors. */
  names(): string[];
  /** Where one of those names is. */
  locate(name: string, notation: Spelling): Place | undefined;
  pointers(node: string): Pointers;
  /** What a node is called in a pointer or the status line. */
  label(node: string): string;
  /** What a node is called in the table of contents. */
  title(node: string): string;
  content(node: string, notation: Spelling, width: number): Content;
  /** The words of `content` at any width. A search lays out only the nodes where this text matches. */
  searchText(node: string, notation: Spelling): string;
  indexEntries(notation: Spelling): readonly IndexEntry[];
  /** The path of another manual's source, if one is near. Only a source has this. */
  findSource?(manual: string): string | undefined;
}
