import { writtenOf } from "@keybook/markup/internal";
import type { Nodes, Parent, RootContent } from "mdast";
import type { Point } from "unist";
import type { Report } from "../source/report.js";
import { fromGitHub } from "./github.js";
import { type HtmlContext, liftHtml } from "./raw-html.js";

interface Context extends HtmlContext {
  file: string;
  report: Report;
  positions: boolean;
  /** The length of a byte-order mark. Our offsets count one, as those of `parseTexinfo` do, and a parser's do not. */
  shift: number;
  hasReturns: boolean;
}

/**
 * Whether only the check of keys could want a node's position. Positions are most of a tree's memory. The pieces
 * of a block of HTML keep theirs, by which they are put together again.
 */
function isNeverNamed(node: Nodes, isPhrase: boolean): boolean {
  switch (node.type) {
    case "text":
    case "html":
    case "anchor":
    case "inlineCode":
    case "emphasis":
    case "strong":
      return isPhrase;
    case "paragraph":
      // An empty one stands for an included file.
      return node.children.length > 0;
    default:
      return node.type === "listItem" || node.type === "tableCell" || node.type === "code";
  }
}

const isHtml = ({ type }: RootContent): boolean => type === "html";

/** Gives a node and all beneath it their final form and their file, and reports errors in their key markup. */
export function settle(node: Nodes, context: Context, isPhrase = false): void {
  const { file, shift } = context;
  if ("children" in node) {
    const parent: Parent = node;
    if (parent.children.some(isHtml)) parent.children = liftHtml(parent.children, node, context);
    const { children } = parent;
    const holdsPhrases = isPhrase || node.type === "paragraph" || node.type === "tableCell";
    const isLean = holdsPhrases && !context.positions && !context.hasReturns;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as RootContent;
      // Most nodes are these. Made anew they are half the size that a parser leaves them, and all of one shape.
      if (isLean && (child.type === "text" || child.type === "inlineCode") && !child.data)
        children[index] = { type: child.type, value: child.value };
      else {
        const converted = fromGitHub(child);
        children[index] = converted;
        settle(converted, context, holdsPhrases);
      }
    }
  } else if (context.hasReturns && "value" in node) node.value = node.value.replace(/\r\n?/g, "\n");
  const { position } = node;
  if (!context.positions && isNeverNamed(node, isPhrase)) node.position = undefined;
  else if (position) {
    const move = (point: Point): Point => (shift ? { ...point, offset: (point.offset ?? 0) + shift } : point);
    node.position = { start: move(position.start), end: move(position.end), file };
  }
  if (shift && (node.type === "kbd" || node.type === "key") && node.range)
    node.range = [node.range[0] + shift, node.range[1] + shift];
  if (!node.data) return;
  for (const { severity, place, rule, message } of writtenOf(node).faults ?? [])
    context.report(severity, place, rule, message);
}
