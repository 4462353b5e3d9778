import type { RootContent } from "mdast";
import { escapeText } from "../html/builder/serialize.js";

/** Groups the pieces that the Markdown parser made of one block of raw HTML. Any other node is alone. */
export function groupHtmlBlocks(nodes: readonly RootContent[]): RootContent[][] {
  const groups: RootContent[][] = [];
  for (const node of nodes) {
    const group = groups.at(-1);
    const start = node.position?.start.offset;
    const touches = start !== undefined && group?.at(-1)?.position?.end.offset === start;
    if (touches && group?.[0]?.type === "html") group.push(node);
    else groups.push([node]);
  }
  return groups;
}

/** Puts a group's tags and words together again. Links and images stay Markdown, between such blocks. */
export function joinHtml(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (last?.type === "html" && (node.type === "html" || node.type === "text")) {
      const value = last.value + (node.type === "text" ? escapeText(node.value) : node.value);
      joined[joined.length - 1] = { type: "html", value };
    } else joined.push(node);
  }
  return joined;
}
