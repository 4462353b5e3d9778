import type { Element } from "hast";
import { isBlank, type Line, lineWidth } from "./lines.js";

const GAP = 2;

function elementsIn({ children }: Element): Element[] {
  return children.filter((child) => child.type === "element");
}

function widest(lines: Line[]): number {
  return lines.reduce((most, line) => Math.max(most, lineWidth(line)), 0);
}

/** Gives each column what it wants, taking from the widest until all fit. */
function fitColumns(wanted: number[], room: number): number[] {
  let [left, count] = [room, wanted.length];
  for (const width of wanted.toSorted((a, b) => a - b)) {
    if (width * count > left)
      return wanted.map((each) => Math.min(each, Math.max(1, Math.floor(left / count))));
    left -= width;
    count--;
  }
  return wanted;
}

function joinCells(cells: Line[][], widths: number[]): Line[] {
  const height = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length: height }, (_, row) => {
    const line: Line = [];
    let start = 0;
    cells.forEach((lines, column) => {
      const part = lines[row] ?? [];
      if (column > 0 && !isBlank(part)) line.push({ text: " ".repeat(Math.max(1, start - lineWidth(line))) });
      line.push(...part);
      start += (widths[column] ?? 0) + GAP;
    });
    return line;
  });
}

/**
 * Lays out a table in columns, with a rule under each heading row. A cell that is too wide is laid out
 * again, which for tables within tables would take exponential time: with `isNested`, columns start equal.
 */
export function layOutTable(
  table: Element,
  width: number,
  isNested: boolean,
  layOut: (cell: Element, width: number) => Line[],
): Line[] {
  const rows = elementsIn(table)
    .flatMap(elementsIn)
    .filter(({ tagName }) => tagName === "tr")
    .map(elementsIn);
  const natural = rows.map((cells) =>
    cells.map((cell) => layOut(cell, isNested ? Math.max(1, Math.floor(width / cells.length) - GAP) : width)),
  );
  const wanted: number[] = [];
  for (const cells of natural) {
    cells.forEach((lines, column) => {
      wanted[column] = Math.max(wanted[column] ?? 0, widest(lines));
    });
  }
  const widths = fitColumns(wanted, width - GAP * (wanted.length - 1));
  const rule: Line = [
    {
      text: "-".repeat(
        Math.max(
          0,
          widths.reduce((sum, each) => sum + each + GAP, -GAP),
        ),
      ),
    },
  ];
  return rows.flatMap((cells, row) => {
    const laidOut = cells.map((cell, column) => {
      const [lines = [], room = 1] = [natural[row]?.[column], widths[column]];
      return isNested || widest(lines) <= room ? lines : layOut(cell, room);
    });
    const lines = joinCells(laidOut, widths);
    return cells.some(({ tagName }) => tagName === "th") ? [...lines, rule] : lines;
  });
}
