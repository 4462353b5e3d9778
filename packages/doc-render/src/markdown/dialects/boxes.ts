import type { Blockquote, PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import type { Box } from "./markers.js";

/** The kinds of box that have each of our colours. Any other is a note. */
const COLOURS: Readonly<Record<string, RegExp>> = {
  tip: /^(tips?|hint|success|check|done)$/,
  important: /^important$/,
  warning: /^(warning|attention)$/,
  caution: /^(caution|danger|error|failure|fail|missing|bug)$/,
  tab: /^tab$/,
};

const text = (value: string): PhrasingContent[] => [{ type: "text", value }];

/** The nodes that show a box: a quotation with a label, as GitHub's alerts and `@quotation Note` are. */
export function boxNodes(
  { kind: written, label, fold }: Box,
  title: PhrasingContent[],
  content: RootContent[],
  position: Position | undefined,
): RootContent[] {
  if (!written) return content;
  const kind = written.toLowerCase();
  const name = kind === "tab" || label === "" ? [] : text(kind.charAt(0).toUpperCase() + kind.slice(1));
  const own = title.length > 0 ? title : label ? text(label) : undefined;
  let children = content;
  if (fold) {
    const opening = `<details${fold === "open" ? " open" : ""}><summary>`;
    const summary: RootContent = { type: "strong", children: own ?? name };
    const tag = (value: string): RootContent => ({ type: "html", value });
    children = [tag(opening), summary, tag("</summary>"), ...content, tag("</details>")];
  } else if (own)
    children = [{ type: "paragraph", children: [{ type: "strong", children: own }] }, ...content];
  else if (name.length > 0) children = [{ type: "line", command: "label", children: name }, ...content];
  const colour = Object.keys(COLOURS).find((each) => COLOURS[each]?.test(kind)) ?? "note";
  const data = { hProperties: { className: ["alert", colour] } };
  return [{ type: "blockquote", children: children as Blockquote["children"], data, position }];
}
