import type { Table, TableRow } from "mdast";
import type { Layout } from "../layout.js";
import type { Handlers } from "../look.js";
import { lineWidth, type Sheet } from "../sheet.js";

/** The space between columns that are as wide as their content. */
const GAP = 2;

/** The columns of a table. Each has a `width` for its text, and then a `gap`. */
export interface Columns {
  widths: readonly number[];
  gap: number;
  /** The length of the rule beneath a heading row. */
  rule: number;
}

function layOutCell(cell: TableRow["children"][number], width: number, layout: Layout): Sheet {
  return layout.apart({ width: Math.max(1, width), isInTable: true }, () => {
    if (cell.type === "blockCell") layout.flow(cell.children);
    else layout.run({}, () => layout.phrasing(cell.children));
    if (layout.look.followsMakeinfo && cell.type === "tableCell") layout.blankLines(cell.blankLinesAfter);
  });
}

function addRow(cells: readonly Sheet[], { widths, gap }: Columns, { sheet, frame, look }: Layout): void {
  const height = cells.reduce((most, { lines }) => Math.max(most, lines.length), 0);
  for (const cell of cells) sheet.adoptMarks(cell);
  for (let row = 0; row < height; row++) {
    let start = frame.indent;
    cells.forEach(({ lines }, column) => {
      const line = lines[row];
      if (line && (line.length > 0 || look.followsMakeinfo)) {
        // Where a word is too long for its column, Info lets the next cell touch it.
        sheet.padTo(column === 0 || look.followsMakeinfo ? start : Math.max(start, sheet.column + 1));
        sheet.putLine(line);
      }
      start += (widths[column] ?? 0) + gap;
    });
    sheet.newLine();
  }
}

/** Lays out a table in the given columns, with a rule under each heading row. */
export function tableIn(columns: Columns, { children }: Table, layout: Layout): void {
  const { sheet, frame } = layout;
  children.forEach((row, index) => {
    if (layout.look.followsMakeinfo) layout.blankLines(row.blankLinesBefore);
    const cells = row.children.map((cell, column) => layOutCell(cell, columns.widths[column] ?? 1, layout));
    addRow(cells, columns, layout);
    if (!(row.header ?? index === 0)) return;
    sheet.padTo(frame.indent);
    sheet.put("-".repeat(Math.max(0, columns.rule)));
    sheet.endLine();
  });
}

/** Gives each column what it wants, taking from the widest until all fit. */
function fitted(wanted: number[], room: number): number[] {
  let [left, count] = [room, wanted.length];
  for (const width of wanted.toSorted((a, b) => a - b)) {
    if (width * count > left)
      return wanted.map((each) => Math.min(each, Math.max(1, Math.floor(left / count))));
    left -= width;
    count--;
  }
  return wanted;
}

/**
 * Columns as wide as their content. Measuring lays out each cell once more, which for tables within tables
 * would take exponential time, so there the columns are equal.
 */
export function naturalColumns({ children }: Table, layout: Layout): Columns {
  const room = layout.frame.width - layout.frame.indent;
  const wanted: number[] = [];
  for (const row of children) {
    row.children.forEach((cell, column) => {
      const widths = layout.frame.isInTable ? [room] : layOutCell(cell, room, layout).lines.map(lineWidth);
      wanted[column] = widths.reduce((most, width) => Math.max(most, width), wanted[column] ?? 0);
    });
  }
  const widths = fitted(wanted, room - GAP * (wanted.length - 1));
  return { widths, gap: GAP, rule: widths.reduce((sum, width) => sum + width + GAP, -GAP) };
}

export const TABLE_HANDLERS: Handlers = {
  table: (node, layout) => tableIn(naturalColumns(node, layout), node, layout),
};
