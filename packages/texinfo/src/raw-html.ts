import type { PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import { plainText } from "./phrasing.js";

/** What has markup, an id or an effect of its own, even among raw HTML. */
const COMMANDS =
  /^(abbreviation|anchor|break|crossReference|emphasis|footnote|image|indexEntry|inlineCode|inlineMath|kbd|key|keyFor|link|setting|strong)$/;

/** What would be escaped, or turned into other punctuation, if it were text. */
const SPECIAL = /[<&`']|--/;

function hasMarkup(node: RootContent): boolean {
  return node.type === "style" ? node.command !== "asis" && node.command !== "w" : COMMANDS.test(node.type);
}

/** A command whose text is raw HTML too, so that a link's label may have tags and entities. */
function withRawText<Node extends RootContent>(node: Node): Node | PhrasingContent {
  if (node.type === "text") return SPECIAL.test(node.value) ? { type: "html", value: node.value } : node;
  if (node.type === "inlineCode" && SPECIAL.test(node.value))
    return { type: "style", command: "code", children: [{ type: "html", value: node.value }] };
  if (node.type === "crossReference") {
    for (const argument of node.children) argument.children = argument.children.map(withRawText);
  } else if (
    node.type === "link" ||
    node.type === "style" ||
    node.type === "emphasis" ||
    node.type === "strong"
  ) {
    // An address that is its own label is no markup.
    const isAddress = node.type === "link" && node.url.endsWith(plainText(node.children));
    if (!isAddress) node.children = node.children.map(withRawText);
  }
  return node;
}

/** The content of `@html` or `@inlineraw{html, …}`: `html` nodes, with the Texinfo commands between them. */
export function rawHtml(content: readonly RootContent[], position: Position): RootContent[] {
  const nodes: RootContent[] = [];
  let markup = "";
  const flush = (): void => {
    if (markup.trim()) nodes.push({ type: "html", value: markup, position });
    else if (markup) nodes.push({ type: "text", value: markup });
    markup = "";
  };
  const add = (node: RootContent): void => {
    if (hasMarkup(node)) {
      flush();
      nodes.push(withRawText(node));
    } else if ("children" in node) node.children.forEach(add);
    else markup += plainText([node]);
  };
  content.forEach(add);
  if (nodes.length === 0) return [{ type: "html", value: markup, position }];
  flush();
  return nodes;
}
