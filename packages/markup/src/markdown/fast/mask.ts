import type { Parent, Root, RootContent, Text } from "mdast";
import type { Point } from "unist";
import { advance, markupNode, noteUnclosed, type Piece, piecesOfLine, pointAt } from "../markup-node.js";
import { endOf, type Span, startOf, Unsure } from "./spans.js";

// A mask is a run of rare punctuation, so that emphasis beside it opens and closes as it does beside `@`, `}` or `$`.
const FILLING = "\u2e18";
const LAST = "\u2e2e";
const MASKS = /\u2e18[\u2e18\r\n]*\u2e2e/;

/** The lines of a span, without the markers and indentation of the quotations and lists around it. */
function linesOf({ start, end, block }: Span, source: string): { offset: number; text: string }[] {
  const indent = (block.position?.start.column ?? 1) - 1;
  return Array.from(source.slice(start, end).matchAll(/[^\r\n]+/g), ({ 0: line, index }) => {
    if (index === 0) return { offset: start, text: line };
    // On a lazy or oddly indented line, only the parser knows where the text starts.
    if (/^[ \t>]*/.exec(line)?.[0].length !== indent || line.includes("\t")) throw new Unsure();
    return { offset: start + index + indent, text: line.slice(indent) };
  });
}

/** The source with a mask over each span. Every other character keeps its place. */
export function mask(source: string, spans: readonly Span[]): string {
  let result = "";
  for (const span of spans)
    for (const { offset, text } of linesOf(span, source)) {
      const last = offset + text.length === span.end ? LAST : FILLING;
      result += source.slice(result.length, offset) + FILLING.repeat(text.length - 1) + last;
    }
  return result + source.slice(result.length);
}

function nodeOf(span: Span, source: string, start: Point, end: Point): RootContent {
  const pieces: Piece[] = [];
  let point = start;
  for (const { offset, text } of linesOf(span, source)) {
    const last = pieces.at(-1);
    // A formula keeps its line ends as they are written.
    if (last)
      last.text += span.kind === "formula" ? /\r\n?|\n/.exec(source.slice(point.offset, offset))?.[0] : "\n";
    point = pointAt(source, point, offset);
    const isEscaping = span.block.type === "tableCell" && span.kind === "markup";
    for (const piece of piecesOfLine(text, point, isEscaping)) pieces.push(piece);
  }
  if (span.kind === "markup") return markupNode(pieces, end);
  const value = pieces.map(({ text }) => text).join("");
  return { type: "inlineMath", value: value.slice(1, -1), position: { start, end } };
}

/** A text with masks in it, as the nodes of its spans and the text between them. */
function split(text: Text, spans: readonly Span[], source: string): RootContent[] {
  const values = text.value.split(MASKS);
  if (values.length !== spans.length + 1 || !text.position) throw new Unsure();
  const nodes: RootContent[] = [];
  let point = text.position.start;
  const addText = (value: string | undefined, end: Point): void => {
    if (!value) return;
    // The spaces on either side of a line end belong to no node.
    const spaces = /^[\r\n]/.test(value) ? source.slice(point.offset, end.offset).search(/[^ \t]/) : 0;
    const indent = /[\r\n]$/.test(value) ? end.column - 1 : 0;
    const position = { start: advance(point, spaces), end: advance(end, -indent) };
    const last = nodes.at(-1);
    // Markup that is no command stays text, and remark joins what follows to it.
    if (last?.type === "text" && last.position) {
      last.value += value;
      last.position.end = position.end;
    } else nodes.push({ type: "text", value, position });
  };
  for (const [index, span] of spans.entries()) {
    const start = pointAt(source, point, span.start);
    if (span.end > endOf(text) || span.start < startOf(text)) throw new Unsure();
    addText(values[index], start);
    point = pointAt(source, start, span.end);
    nodes.push(nodeOf(span, source, start, point));
  }
  addText(values.at(-1), text.position.end);
  return nodes;
}

/** Puts the spans' own nodes in place of their masks, and reports the markup that is not closed. */
export function unmask(tree: Root, spans: readonly Span[], source: string): void {
  const byText = new Map<RootContent, Span[]>();
  let point: Point = { line: 1, column: 1, offset: 0 };
  for (const span of spans) {
    if (span.kind === "unclosed") {
      point = pointAt(source, point, span.start);
      noteUnclosed(tree, source.slice(span.start, span.end), point);
    } else if (byText.has(span.text)) byText.get(span.text)?.push(span);
    else byText.set(span.text, [span]);
  }
  for (const parent of new Set<Parent>(spans.map((span) => span.parent)))
    parent.children = parent.children.flatMap((child) => {
      const within = byText.get(child);
      return within && child.type === "text" ? split(child, within, source) : child;
    });
}

/** Whether a text has the characters of a mask of its own. */
export const holdsMask = (source: string): boolean => source.includes(FILLING) || source.includes(LAST);
