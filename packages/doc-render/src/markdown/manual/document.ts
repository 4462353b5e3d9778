import { Excess, type MarkdownParser, rewrite, walk, writtenOf } from "@keybook/markup/internal";
import type { Blockquote, Root, RootContent } from "mdast";
import type { Point } from "unist";
import { type FrontMatter, readFrontMatter } from "./front-matter.js";
import { liftHtml } from "./raw-html.js";
import type { Report } from "./report.js";

/** One file, parsed. */
export interface Document {
  tree: Root;
  matter: FrontMatter;
}

/** GitHub's `> [!NOTE]` becomes the label that `@quotation Note` has. */
function labelAlert(quote: Blockquote): void {
  const [paragraph] = quote.children;
  const first = paragraph?.type === "paragraph" ? paragraph.children[0] : undefined;
  if (paragraph?.type !== "paragraph" || first?.type !== "text") return;
  const [marker, kind] =
    /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\r\n?|\n|$)/i.exec(first.value) ?? [];
  if (!marker || !kind) return;
  first.value = first.value.slice(marker.length);
  if (!first.value) paragraph.children.splice(0, paragraph.children[1]?.type === "break" ? 2 : 1);
  if (paragraph.children.length === 0) quote.children.shift();
  const value = kind.charAt(0).toUpperCase() + kind.slice(1).toLowerCase();
  quote.children.unshift({ type: "line", command: "label", children: [{ type: "text", value }] });
  quote.data = Object.assign(quote.data ?? {}, { hProperties: { className: ["alert", kind.toLowerCase()] } });
}

/** GitHub's ways to write an alert and mathematics. */
function fromGitHub(node: RootContent): RootContent {
  if (node.type === "blockquote") labelAlert(node);
  if (node.type === "inlineMath" && /^`.+`$/s.test(node.value)) node.value = node.value.slice(1, -1);
  const isMath = node.type === "code" && node.lang === "math";
  return isMath ? { type: "math", value: node.value, position: node.position } : node;
}

/** Parses a file. One that is beyond the limits is reported, and shown as it is written. */
export function readDocument(text: string, file: string, report: Report, parse: MarkdownParser): Document {
  // Offsets count a byte-order mark, as those of `parseTexinfo` do, and micromark's do not.
  const shift = text.startsWith("\ufeff") ? 1 : 0;
  const source = text.slice(shift);
  const tree = parse(text);
  if (tree instanceof Excess) {
    report("error", tree.place, "too-deep", `${tree.message}; the file is shown as it is written`);
    return { tree: { type: "root", children: [{ type: "code", value: source }] }, matter: {} };
  }
  const [first] = tree.children;
  const matter = first?.type === "yaml" ? readFrontMatter(first, report) : {};
  if (first?.type === "yaml") tree.children.shift();
  rewrite(tree, (children, parent) => liftHtml(children.map(fromGitHub), parent, source));
  const move = (point: Point): Point => (shift ? { ...point, offset: (point.offset ?? 0) + shift } : point);
  const hasReturns = text.includes("\r");
  walk(tree, (node) => {
    if (hasReturns && "value" in node) node.value = node.value.replace(/\r\n?/g, "\n");
    if (node.position)
      node.position = { start: move(node.position.start), end: move(node.position.end), file };
    if ((node.type === "kbd" || node.type === "key") && node.range)
      node.range = [node.range[0] + shift, node.range[1] + shift];
    for (const { severity, place, rule, message } of writtenOf(node).faults ?? [])
      report(severity, place, rule, message);
  });
  return { tree, matter };
}
