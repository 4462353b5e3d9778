import type { Platform } from "@keybook/core";
import type { Nodes } from "mdast";

/** A piece of text that names keys. Whether it is a whole sequence, only a keymap can tell. */
export interface Mention {
  type: "mention";
  /** As written, without markup. A `@var` is `…`. */
  text: string;
  /** What it stands in. A chord may be spread over several: `<kbd>Ctrl</kbd>/<kbd>Cmd</kbd>+<kbd>B</kbd>`. */
  nodes: [Nodes, ...Nodes[]];
  /** Where `text` starts in the text of its node, when it is not all of it. */
  offset?: number;
  /** For plain text that has no position of its own, as in Texinfo, the paragraph or cell that it is in. */
  within?: Nodes;
  /** Whether the author marked it as keys, with `<kbd>` or the like. */
  isMarked: boolean;
}

export interface Words {
  type: "words";
  text: string;
}

/** Code, bold text or a bare cell: it may be a command's name or title, and if it has `asKeys`, keys. */
export interface Phrase {
  type: "phrase";
  style: "code" | "title" | "cell";
  text: string;
  asKeys?: (Mention | Words)[];
}

export type Token = Mention | Words | Phrase;

/** The running text of a paragraph, a cell or a term. */
export type Line = Token[];

/** A stretch of a page that speaks of one thing. */
export type Passage =
  | { type: "paragraph" | "listItem"; line: Line }
  | { type: "row"; cells: Line[] }
  | { type: "entry"; terms: Line[]; line: Line; node: Nodes }
  | { type: "definition"; name: string; line: Line };

/** Passages that belong together: the rows of a table, the items of a list, or the paragraphs of a section. */
export interface Block {
  type: "table" | "list" | "prose";
  passages: Passage[];
  /** Whether it is a block of configuration, which may show the defaults, or how to change them. */
  isListing?: boolean;
  /** The headings of a table's columns. */
  columns: string[];
  section: Section;
  /** The name that `@keymap` gave. */
  map: string | undefined;
  /** Those of the tab that it is in, or else of the nearest heading that names any. */
  platforms: readonly Platform[] | undefined;
}

/** The text under one heading, up to the next heading of any level. */
export interface Section {
  /** Its own heading last, after those of the sections around it. */
  headings: string[];
}

/** A file, or a node of a manual. Habits such as the case of letters are taken to hold for a page. */
export interface Page {
  blocks: Block[];
  /** In Texinfo keys are marked as keys, and their case always counts. */
  isTexinfo: boolean;
}

declare module "mdast" {
  interface Data {
    /** Where the node's text stands in the source, character for character, and how a key is escaped there. */
    verbatim?: { offset: number; syntax: "asciidoc" | "html" | "plain" | "markdown" };
    /** On a block in a tab or an admonition: that one's title. */
    panelTitle?: string;
    /** On a table that stands for a block of configuration. */
    isListing?: boolean;
  }
}
