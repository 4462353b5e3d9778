import type { RootContent } from "mdast";
import type { Layout } from "./layout.js";

/** For each type of node, the function that lays it out. `next` is the sibling after it in running text. */
export type Handlers = {
  [Node in RootContent as Node["type"]]?: (node: Node, layout: Layout, next?: RootContent) => void;
};

/** The marks around code (`single`) and around a term that is defined (`double`). */
export type Quotes = Record<"single" | "double", readonly [open: string, close: string]>;

/** What sets one output that is made of lines apart from another. */
export interface Look {
  handlers: Handlers;
  /**
   * Whether the spacing is makeinfo's to the column, with blank lines where the source has them. If not, one
   * blank line stands between any two blocks.
   */
  followsMakeinfo: boolean;
  /** What stands between two sentences. */
  sentenceGap: string;
  /** Whether headings and terms are broken into lines, as paragraphs are. */
  wrapsHeadings: boolean;
  expandsTabs: boolean;
  /** Whether text can have styles and links. */
  hasInk: boolean;
  quotes: Quotes;
  /** Gives the dashes and quotation marks that Texinfo's `---` and its like stand for. */
  punctuate(text: string): string;
  /** Makes the manual's text fit for the output. */
  clean(text: string): string;
}
