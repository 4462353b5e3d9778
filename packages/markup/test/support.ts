import type { ManualNotation } from "@keybook/markup";
import { createSpeller, markdownTree, noteKeyContexts } from "@keybook/markup/internal";
import { parseTexinfo } from "@keybook/texinfo";
import type { Nodes, Root } from "mdast";

export type Syntax = "texinfo" | "markdown";

export const parse = (source: string, syntax: Syntax = "texinfo"): Root =>
  syntax === "texinfo" ? parseTexinfo(source).tree : (markdownTree(source) as Root);

/** What a reader sees of a tree, with a bar after each cell and term. */
export function textOf(tree: Root, notation?: ManualNotation): string {
  const speller = createSpeller(notation);
  noteKeyContexts(tree);
  const show = (node: Nodes): string => {
    if (node.type === "kbd" || node.type === "key") return speller.toText(node);
    if (!("children" in node)) return "value" in node ? node.value : "";
    return node.children.map(show).join("") + (/^(tableCell|term|heading)$/.test(node.type) ? "|" : "");
  };
  return show(tree).replace(/\s+/g, " ").trim();
}

export const visible = (source: string, notation?: ManualNotation, syntax?: Syntax): string =>
  textOf(parse(source, syntax), notation);
