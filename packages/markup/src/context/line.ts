import type { Kbd, Key } from "@keybook/texinfo";
import type { Nodes } from "mdast";
import { isMarkup } from "../keys/read.js";

/** Key markup, with the words between it and the markup before it. */
export interface Mention {
  node: Kbd | Key;
  before: string;
}

/** A paragraph, a cell, a heading or the terms of an item, as its keys and the words around them. */
export interface Line {
  mentions: Mention[];
  /** The words after the last key. */
  rest: string;
}

export function lineOf(nodes: readonly Nodes[]): Line {
  const line: Line = { mentions: [], rest: "" };
  const add = (node: Nodes): void => {
    if (isMarkup(node)) {
      line.mentions.push({ node, before: line.rest });
      line.rest = "";
    } else if (node.type === "break" || (node.type === "html" && /^<br\b/i.test(node.value)))
      line.rest += "; ";
    else if (node.type === "html" || node.type === "indexEntry" || node.type === "footnote") return;
    else if ("children" in node) node.children.forEach(add);
    else if ("value" in node) line.rest += node.value;
  };
  nodes.forEach(add);
  return line;
}

/** The words after a line's mention, up to the next. */
export const wordsAfter = ({ mentions, rest }: Line, index: number): string =>
  mentions[index + 1]?.before ?? rest;
