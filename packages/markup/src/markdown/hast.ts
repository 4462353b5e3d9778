import type { Element, ElementContent } from "hast";
import type { Nodes, TableRow } from "mdast";
import { toHast } from "mdast-util-to-hast";
import type { Shown } from "./shown.js";

/** The text of some HTML. */
export function textOfHtml(node: ElementContent): string {
  return node.type === "element"
    ? node.children.map(textOfHtml).join("")
    : node.type === "text"
      ? node.value
      : "";
}

export function tableElement(rows: readonly ElementContent[][][]): Element {
  const children = rows.map(
    (cells): TableRow => ({
      type: "tableRow",
      children: cells.map((hChildren) => ({ type: "tableCell", children: [], data: { hChildren } })),
    }),
  );
  return toHast({ type: "table", children }) as Element;
}

/**
 * Tells mdast-util-to-hast what to make of a node that it does not know. Its `value` is what other plugins take for
 * its text, as in a table of contents; a node with nothing else is shown as that text.
 */
export function showAs(node: Nodes, shown: Shown, value?: string): void {
  const content =
    shown.type === "table" ? tableElement(shown.rows) : shown.type === "phrase" ? shown.content : undefined;
  Object.assign(node, { value: value ?? (content ? textOfHtml(content) : "") });
  if (content?.type !== "element") return;
  const { tagName: hName, properties: hProperties, children: hChildren } = content;
  node.data = Object.assign(node.data ?? {}, { hName, hProperties, hChildren });
}
