import type { Blockquote, PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import type { Box } from "./markers.js";

/** The kinds of box that have each of our colours. Any other is a note. */
const COLOURS: Readonly<Record<string, RegExp>> = {
  tip: /^(tips?|hint|success|check|done)$/,
  important: /^important$/,
  warning: /^(warning|attention)$/,
  caution: /^(caution|danger|error|failure|fail|missing|bug)$/,
  tab: /^(tab|panel)$/,
};

const text = (value: string): PhrasingContent[] => [{ type: "text", value }];

function folded(title: PhrasingContent[], content: readonly RootContent[], isOpen: boolean): RootContent[] {
  const tag = (value: string): RootContent => ({ type: "html", value });
  const summary: RootContent[] = [tag("<summary>"), { type: "strong", children: title }, tag("</summary>")];
  return [tag(isOpen ? "<details open>" : "<details>"), ...summary, ...content, tag("</details>")];
}

/** The nodes that show a box: a quotation with a label, as GitHub's alerts and `@quotation Note` are. */
export function boxNodes(
  { kind: written, label, fold }: Box,
  title: PhrasingContent[],
  content: RootContent[],
  position: Position | undefined,
): RootContent[] {
  if (!written) return content;
  const kind = written.toLowerCase();
  const colour = Object.keys(COLOURS).find((each) => COLOURS[each]?.test(kind)) ?? "note";
  const name = colour === "tab" || label === "" ? [] : text(kind.charAt(0).toUpperCase() + kind.slice(1));
  const own = title.length > 0 ? title : label ? text(label) : undefined;
  let children = content;
  if (fold) children = folded(own ?? name, content, fold === "open");
  else if (own) children = [{ type: "paragraph", children: [{ type: "strong", children: own }] }, ...content];
  else if (name.length > 0) children = [{ type: "line", command: "label", children: name }, ...content];
  const data = {
    hProperties: { className: ["alert", colour] },
    ...(kind === "tab" && own && { isTab: true }),
  };
  return [{ type: "blockquote", children: children as Blockquote["children"], data, position }];
}

/** Makes each tab among some siblings a box that folds. The first of a row starts open, as a row of tabs does. */
export function foldTabs(siblings: RootContent[]): RootContent[] {
  const isTab = (node: RootContent | undefined): node is Blockquote =>
    node?.type === "blockquote" && "isTab" in (node.data ?? {});
  return siblings.map((node, index) => {
    if (!isTab(node)) return node;
    const [label, ...content] = node.children;
    const title =
      label?.type === "paragraph" && label.children[0]?.type === "strong" ? label.children[0].children : [];
    const children = folded(title, content, !isTab(siblings[index - 1])) as Blockquote["children"];
    return { ...node, children, data: { hProperties: node.data?.hProperties } };
  });
}
