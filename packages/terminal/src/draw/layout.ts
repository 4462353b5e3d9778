import { type Cell, cellsOf, lineOf, sliceCells, widthOf } from "./cells.js";
import type { Line, Span } from "./style.js";

export const spaces = (count: number): string => " ".repeat(Math.max(count, 0));

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

/** A line exactly `width` columns wide: filled with spaces, or cut short with an ellipsis. */
export function fitLine(line: Line, width: number): Span[] {
  if (width < 1) return [];
  const cells = cellsOf(line);
  const spare = width - widthOf(cells);
  if (spare >= 0) return [...lineOf(cells), { text: spaces(spare) }];
  const kept = sliceCells(cells, 0, width - 1);
  return lineOf([...kept, { text: "…", width: 1, style: kept.at(-1)?.style ?? {} }]);
}

/** Breaks cells into rows of at most `width` columns: after spaces if `atWords` and there are any. */
export function breakCells(cells: readonly Cell[], width: number, atWords: boolean): Cell[][] {
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  let used = 0;
  for (const cell of cells) {
    if (used + cell.width > width && row.length) {
      const isGap = atWords && cell.text === " ";
      const gap = atWords && !isGap ? row.findLastIndex(({ text }) => text === " ") : -1;
      const carried = gap > 0 ? row.splice(gap).slice(1) : [];
      rows.push(row);
      row = carried;
      used = widthOf(row);
      if (isGap) continue;
    }
    row.push(cell);
    used += cell.width;
  }
  return [...rows, row];
}

/** Breaks a line into lines of at most `width` columns, between words where it can. Styles are kept. */
export const wrapLine = (line: Line, width: number): Span[][] =>
  breakCells(cellsOf(line), width, true).map(lineOf);

/** Wraps text in which `\n` starts a new line. */
export const wrapText = (text: string, width: number): Span[][] =>
  text.split("\n").flatMap((line) => wrapLine(line, width));

/** Lines drawn over others, with the top left corner at `x` and `y`. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly lines: readonly Line[];
  /** Whether the rest of its rows is blanked. */
  readonly clears?: boolean;
}

export function overlay(lines: readonly Line[], { x, y, lines: patch, clears }: Patch): Line[] {
  const result = [...lines];
  while (result.length < y + patch.length) result.push("");
  patch.forEach((line, index) => {
    const under = cellsOf(clears ? "" : (result[y + index] ?? ""));
    const over = cellsOf(line);
    const gap = cellsOf(spaces(x - widthOf(under)));
    result[y + index] = lineOf([
      ...sliceCells(under, 0, x),
      ...gap,
      ...over,
      ...sliceCells(under, x + widthOf(over)),
    ]);
  });
  return result;
}
