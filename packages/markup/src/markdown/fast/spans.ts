import type { Nodes, Parents, Root, Text } from "mdast";
import { COMMANDS, MAX_BRACES } from "../tokenize.js";

/** Key markup or a formula: a stretch of running text within which nothing is Markdown. */
export interface Span {
  start: number;
  /** For markup that is never closed, the end of its opening, such as `@kbd{`. */
  end: number;
  kind: "markup" | "formula" | "unclosed";
  /** The text that it stands in, and that text's parent. */
  text: Text;
  parent: Parents;
  /** The paragraph, heading or cell. */
  block: Parents;
}

/** Thrown where the tree alone does not tell how remark would read the text. */
export class Unsure extends Error {}

const OPENING = new RegExp(`@(?:${COMMANDS.join("|")})\\{|\\$(?![\\s$])`, "g");

export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
export const endOf = (node: Nodes): number => node.position?.end.offset ?? 0;

function isEscaped(source: string, offset: number): boolean {
  let start = offset;
  while (source[start - 1] === "\\") start--;
  return (offset - start) % 2 === 1;
}

/** The offsets at which a span would open, were they in running text. */
export function openingsIn(source: string): number[] {
  const offsets: number[] = [];
  for (const { 0: opening, index } of source.matchAll(OPENING)) {
    const joined = opening === "$" ? /\$/ : /[A-Za-z0-9]/;
    if (!joined.test(source.charAt(index - 1)) && !isEscaped(source, index)) offsets.push(index);
  }
  return offsets;
}

/** As in `tokenize.ts`. */
function markupEnd(source: string, start: number, limit: number): number | undefined {
  let depth = 0;
  for (let at = source.indexOf("{", start); at < limit; at++) {
    const character = source[at];
    if (character === "@") at++;
    else if (character === "{" && ++depth > MAX_BRACES) return undefined;
    else if (character === "}" && --depth === 0) return at + 1;
  }
  return undefined;
}

/** As in `dollars.ts`. */
function formulaEnd(source: string, start: number, limit: number): number | undefined {
  const last = source.indexOf("$", start + 1);
  if (last < 0 || last >= limit || /[ \t\r\n]/.test(source.charAt(last - 1))) return undefined;
  if (source[last + 1] === "$") throw new Unsure();
  return /\d/.test(source.charAt(last + 1)) ? undefined : last + 1;
}

/**
 * The spans that open in the text nodes of a tree, in order. `masked` has the starts of those that the parser was
 * kept from reading.
 */
export function findSpans(
  tree: Root,
  source: string,
  openings: readonly number[],
  masked: ReadonlySet<number>,
): Span[] {
  const spans: Span[] = [];
  let next = 0;
  const skipTo = (offset: number): void => {
    while ((openings[next] ?? offset) < offset) next++;
  };
  const isAhead = (node: Nodes): boolean => (openings[next] ?? endOf(node)) < endOf(node);

  const scanText = (text: Text, parent: Parents, block: Parents, row: Parents | undefined): void => {
    const limit = endOf(block.children.at(-1) ?? block);
    while (isAhead(text)) {
      const start = openings[next++] as number;
      const isFormula = source[start] === "$";
      // Markup may hold a pipe, and so run on into what seems to be the next cell.
      const end = isFormula
        ? formulaEnd(source, start, limit)
        : markupEnd(source, start, row ? endOf(row) : limit);
      const place = { start, text, parent, block };
      if (end === undefined) {
        if (!isFormula) spans.push({ ...place, end: source.indexOf("{", start) + 1, kind: "unclosed" });
        continue;
      }
      spans.push({ ...place, end, kind: isFormula ? "formula" : "markup" });
      // A backtick in it may have begun false code, so the rest of the block is judged in the next round.
      const hasMisled = !masked.has(start) && source.slice(start, end).includes("`");
      skipTo(hasMisled ? Math.max(end, limit) : end);
    }
  };

  const visit = (parent: Parents, block: Parents, row: Parents | undefined): void => {
    for (const node of parent.children) {
      if (!node.position) throw new Unsure();
      skipTo(startOf(node));
      if (!isAhead(node)) continue;
      const isLabel = node.type === "linkReference" && node.referenceType !== "full";
      if (isLabel || node.type === "image" || node.type === "imageReference") throw new Unsure();
      const isAutolink = node.type === "link" && source[startOf(node)] !== "[";
      const isBlock = node.type === "paragraph" || node.type === "heading" || node.type === "tableCell";
      if (node.type === "text") scanText(node, parent, block, row);
      else if ("children" in node && !isAutolink)
        visit(node, isBlock ? node : block, node.type === "tableRow" ? node : row);
    }
  };
  visit(tree, tree, undefined);
  return spans;
}
