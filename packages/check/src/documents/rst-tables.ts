import type { PhrasingContent, RootContent, Table } from "mdast";
import { table } from "./nodes.js";
import { rstInline } from "./rst-inline.js";
import type { Range, Source, SourceLine } from "./source.js";

/** A cell whose text is a piece of each of several lines. */
function cellOf(source: Source, lines: readonly SourceLine[], { start, end }: Range): PhrasingContent[] {
  const pieces = lines.map((line) =>
    rstInline(source, {
      start: Math.min(line.start + start, line.end),
      end: Math.min(line.start + end, line.end),
    }),
  );
  const gap: PhrasingContent = { type: "text", value: " " };
  return pieces
    .filter((piece) => piece.length > 0)
    .flatMap((piece, index) => (index > 0 ? [gap, ...piece] : piece));
}

const columnsOf = (rule: string, pattern: RegExp): Range[] =>
  [...rule.matchAll(pattern)].map(({ 0: dashes, index }) => ({ start: index, end: index + dashes.length }));

/** A table drawn with `+---+` and `|`. */
export function gridTable(source: Source, lines: readonly SourceLine[]): Table {
  const rows: SourceLine[][] = [];
  for (const line of lines) {
    if (/^\s*\+[-=]/.test(line.text)) rows.push([]);
    else rows.at(-1)?.push(line);
  }
  const columns = columnsOf(lines[0]?.text ?? "", /[-=]+/g);
  const cells = rows
    .filter((row) => row.length > 0)
    .map((row) => columns.map((column) => cellOf(source, row, column)));
  return table(
    cells,
    lines.some(({ text }) => /^\s*\+=/.test(text)),
  );
}

/** A table whose columns are those of a line of `===  ===`. */
export function simpleTable(source: Source, lines: readonly SourceLine[]): Table {
  const columns = columnsOf(lines[0]?.text ?? "", /=+/g).map(({ start }, index, all) => ({
    start,
    end: all[index + 1]?.start ?? Number.POSITIVE_INFINITY,
  }));
  const rows: SourceLine[][] = [];
  const isRule = ({ text }: SourceLine): boolean => /^\s*(?:={2,}[= ]*|-{2,}[- ]*)$/.test(text);
  for (const line of lines.filter((each) => each.text.trim() && !isRule(each))) {
    if (line.text.slice(0, columns[0]?.end).trim()) rows.push([line]);
    else rows.at(-1)?.push(line);
  }
  return table(
    rows.map((row) => columns.map((column) => cellOf(source, row, column))),
    lines.filter(isRule).length > 2,
  );
}

/** The content of `csv-table`. */
export function csvTable(source: Source, lines: readonly SourceLine[], header: string | undefined): Table {
  const rows = lines
    .filter(({ text }) => text.trim())
    .map(({ text, start }) =>
      [...text.matchAll(/(?:^|,)\s*(?:"((?:[^"]|"")*)"|([^,]*))/dg)].map(({ indices }) => {
        const [from = 0, to = 0] = indices?.[1] ?? indices?.[2] ?? [];
        return rstInline(source, { start: start + from, end: start + to });
      }),
    );
  const headings = header
    ?.split(",")
    .map((value): PhrasingContent[] => [{ type: "text", value: value.replace(/^[\s"]+|[\s"]+$/g, "") }]);
  return table(headings ? [headings, ...rows] : rows, headings !== undefined);
}

/** The content of `list-table`, once it has been read as a list of lists. */
export function listTable([list]: readonly RootContent[], hasHeader: boolean): Table {
  const itemsOf = (node: RootContent | undefined): RootContent[][] =>
    node?.type === "list" ? node.children.map(({ children }) => children) : [];
  const contentOf = ([first]: RootContent[]): PhrasingContent[] =>
    first?.type === "paragraph" ? first.children : [];
  return table(
    itemsOf(list).map(([cells]) => itemsOf(cells).map(contentOf)),
    hasHeader,
  );
}
