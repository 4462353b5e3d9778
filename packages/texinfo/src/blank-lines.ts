import type { Frame } from "./frame.js";
import type { Parser } from "./parser.js";

// Info has a blank line wherever the source has one. They are counted on their neighbours, and are no nodes
// of their own, so that the tree has the same shape for every format.

/** Counts a blank line between blocks: on the block before it, or else on the first that follows. */
export function noteBlankLine(parser: Parser): void {
  if (!parser.keepsLayout) return;
  const { nodes, frame } = parser;
  const last = nodes.length > frame.base ? nodes[nodes.length - 1] : undefined;
  if (last) last.blankLinesAfter = (last.blankLinesAfter ?? 0) + 1;
  else frame.leadingBlankLines++;
}

/** Hands the blank lines at the start of a closed frame to its first child. */
export function keepLeadingBlankLines({ children, leadingBlankLines }: Frame): void {
  const first = leadingBlankLines > 0 ? children?.[0] : undefined;
  if (first) first.blankLinesBefore = leadingBlankLines;
}
