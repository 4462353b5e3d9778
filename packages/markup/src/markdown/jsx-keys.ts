import type { Html, RootContent } from "mdast";
import type { Point, Position } from "unist";
import { joinHtmlKeys } from "./html-keys.js";
import { advance } from "./markup-node.js";

/** What MDX makes of a tag within a line. */
interface JsxElement {
  type: string;
  name?: string | null;
  attributes?: unknown[];
  children: RootContent[];
  position?: Position | undefined;
}

/** Whether a node is MDX's `<kbd>`. One with attributes is left to its author, as they may be code. */
export function isJsxKbd(node: RootContent): boolean {
  const { type, name, attributes } = node as JsxElement;
  return type === "mdxJsxTextElement" && name === "kbd" && attributes?.length === 0;
}

const isPlainKbd = (node: RootContent): boolean =>
  isJsxKbd(node) &&
  (node as JsxElement).children.every((child) => child.type === "text" || isPlainKbd(child));

function tag(value: string, start: Point | undefined): Html {
  return { type: "html", value, position: start && { start, end: advance(start, value.length) } };
}

/** The tags and text that Markdown would have made of the same source. */
function asTags(node: RootContent): RootContent[] {
  if (!isPlainKbd(node)) return [node];
  const { children, position } = node as JsxElement;
  const closing = position && advance(position.end, -"</kbd>".length);
  return [tag("<kbd>", position?.start), ...children.flatMap(asTags), tag("</kbd>", closing)];
}

/** `joinHtmlKeys` for MDX, which has no raw HTML: if any tags would be left over, the nodes stay as they are. */
export function joinJsxKeys(nodes: RootContent[]): RootContent[] {
  const joined = joinHtmlKeys(nodes.flatMap(asTags));
  return joined.some(({ type }) => type === "html") ? nodes : joined;
}
