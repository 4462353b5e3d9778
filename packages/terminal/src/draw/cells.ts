import stringWidth from "string-width";
import { type Line, type Span, type Style, spansOf } from "./style.js";

/** One character as a reader sees it, which is safe to send. */
export interface Cell {
  readonly text: string;
  readonly width: number;
  readonly style: Style;
}

const TAB_WIDTH = 8;

/** Controls, and the characters that would break or reorder the rest of the row. */
const unsafe = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

function picture(character: string): string {
  const code = character.charCodeAt(0);
  if (code === 9) return character;
  if (code < 0x80) return `^${String.fromCharCode(code ^ 64)}`;
  return `\\u${code.toString(16).padStart(4, "0")}`;
}

/**
 * Latin, Greek and Cyrillic letters, punctuation, arrows, mathematical signs and box drawing: each is one column, and
 * joins with no other of them. Such text is measured without segmenting it, which is slow.
 */
const narrow = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u2010-\u2027\u2190-\u22ff\u2500-\u25fc]*$/;

let segmenter: Intl.Segmenter | undefined;

export function graphemes(text: string): string[] {
  if (narrow.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  // Segmenting takes quadratic time in Node 20, so long text goes in pieces, each from a known boundary.
  for (let start = 0, size = 512; start < text.length; ) {
    const piece = Array.from(segmenter.segment(text.slice(start, start + size)), ({ segment }) => segment);
    if (start + size < text.length) piece.splice(-2);
    if (!piece.length) size *= 2;
    for (const each of piece) start += each.length;
    found.push(...piece);
  }
  return found;
}

export function cellsOf(line: Line): Cell[] {
  const cells: Cell[] = [];
  let column = 0;
  for (const { text: raw, ...style } of spansOf(line)) {
    for (const text of graphemes(raw.replace(unsafe, picture))) {
      if (text === "\t") {
        do cells.push({ text: " ", width: 1, style });
        while (++column % TAB_WIDTH);
        continue;
      }
      const width = narrow.test(text) ? 1 : stringWidth(text);
      const last = cells.at(-1);
      if (width) cells.push({ text, width, style });
      else if (last) cells[cells.length - 1] = { ...last, text: last.text + text };
      column += width;
    }
  }
  return cells;
}

export const widthOf = (cells: readonly Cell[]): number => cells.reduce((sum, cell) => sum + cell.width, 0);

/** How many columns a line takes when drawn: two for a wide character or `^A`, none for a combining mark. */
export const lineWidth = (line: Line): number =>
  typeof line === "string" && narrow.test(line) ? line.length : widthOf(cellsOf(line));

export function lineOf(cells: readonly Cell[]): Span[] {
  const spans: (Style & { text: string })[] = [];
  cells.forEach(({ text, style }, index) => {
    const last = spans.at(-1);
    if (last && cells[index - 1]?.style === style) last.text += text;
    else spans.push({ ...style, text });
  });
  return spans;
}

/** The cells from column `start` up to `end`, with spaces for the part of a wide one that is cut. */
export function sliceCells(
  cells: readonly Cell[],
  start: number,
  end: number = Number.POSITIVE_INFINITY,
): Cell[] {
  const slice: Cell[] = [];
  let column = 0;
  for (const cell of cells) {
    if (column >= end) break;
    const shown = Math.min(column + cell.width, end) - Math.max(column, start);
    if (shown === cell.width) slice.push(cell);
    else for (let count = 0; count < shown; count++) slice.push({ ...cell, text: " ", width: 1 });
    column += cell.width;
  }
  return slice;
}
