import { type Frame, fitLine, type Line, lineWidth, type Span, type Style } from "@keybook/terminal";
import type { Address, Link, TextSpan } from "../book/book.js";
import { columnAt, type Extent, linkAt, type Run, rowOf } from "./page.js";
import type { Reader } from "./reader.js";

// Middle tones of the 256-colour table. The palette's own cyan, green and yellow are faint on white.
const TEAL = 30;
const BROWN = 130;
const MAGENTA = 163;
const GOLD = 220;
const BLACK = 16;

const STYLES: Readonly<Record<NonNullable<TextSpan["style"]>, Style>> = {
  heading: { bold: true },
  term: { bold: true },
  key: { bold: true, color: MAGENTA },
  code: { color: BROWN },
  emphasis: { italic: true },
  strong: { bold: true },
};
const LINK: Style = { underline: true, color: TEAL };
const MATCH: Style = { inverse: true };
const CURRENT_MATCH: Style = { inverse: true, bold: true, color: GOLD, background: BLACK };

const POINTERS = { next: "Next", previous: "Previous", up: "Up" } as const;
export type Pointer = keyof typeof POINTERS;

/** Where a pointer of the present node leads. */
export function pointerOf({ book, view: { location } }: Reader, pointer: Pointer): Address | undefined {
  if (location.list) return pointer === "up" ? { node: book.top } : undefined;
  return book.pointers(location.name)[pointer];
}

/** The line above the text, in parts that can be clicked. Long names share the room. */
export function pointerLine(reader: Reader): (Span & { pointer?: Pointer })[] {
  const parts = (Object.keys(POINTERS) as Pointer[]).flatMap((pointer) => {
    const { manual, node } = pointerOf(reader, pointer) ?? {};
    if (node === undefined) return [];
    const name = manual ? `(${manual})${node}` : reader.book.label(node);
    return [{ pointer, lead: `${POINTERS[pointer]}: `, name, width: lineWidth(name) }];
  });
  let room = reader.size.columns + 2 - parts.reduce((sum, { lead }) => sum + lead.length + 2, 0);
  for (const [index, part] of parts.toSorted((first, second) => first.width - second.width).entries()) {
    part.width = Math.max(Math.min(part.width, Math.floor(room / (parts.length - index))), 1);
    room -= part.width;
  }
  return parts.flatMap(({ pointer, lead, name, width }, index) => [
    ...(index > 0 ? [{ text: "  " }] : []),
    { text: lead, pointer },
    ...fitLine(name, width).map((span) => ({ ...span, ...LINK, pointer })),
  ]);
}

const overlapping = <Item extends Extent>(items: readonly Item[], { start, end }: Extent): Item[] =>
  items.filter((item) => item.start < end && item.end > start);

function runStyle(run: Run | undefined, active: Link | undefined): Style {
  return { ...(run?.style && STYLES[run.style]), ...(run?.link && { ...LINK, bold: run.link === active }) };
}

export function drawBody(reader: Reader): Frame {
  const { view, highlight, topRow, height } = reader;
  const { page, point } = view;
  const shown = { start: rowOf(page, topRow).start, end: rowOf(page, topRow + height - 1).end };
  const runs = overlapping(page.runs, shown);
  const matches = overlapping(highlight?.(page) ?? [], shown);
  const active = linkAt(page, point);

  function drawRow(row: Extent): Line {
    const [ownRuns, ownMatches] = [overlapping(runs, row), overlapping(matches, row)];
    const edges = [...ownRuns, ...ownMatches].flatMap(({ start, end }) => [start, end]);
    const cuts = [...new Set([row.start, ...edges.filter((edge) => edge > row.start && edge < row.end)])];
    return cuts
      .sort((first, second) => first - second)
      .map((start, index) => {
        const piece = { start, end: cuts[index + 1] ?? row.end };
        const [match] = overlapping(ownMatches, piece);
        const own = runStyle(overlapping(ownRuns, piece)[0], active);
        const style = match ? (match.start === point ? CURRENT_MATCH : MATCH) : own;
        return { ...style, text: page.text.slice(piece.start, piece.end) };
      });
  }

  return {
    lines: [pointerLine(reader), ...page.rows.slice(topRow, topRow + height).map(drawRow)],
    cursor: { x: Math.min(columnAt(page, point), reader.size.columns - 1), y: reader.pointRow - topRow + 1 },
  };
}

function progress({ topRow, lastTopRow, height, view }: Reader): string {
  if (topRow >= lastTopRow) return topRow === 0 ? "All" : "End";
  return `${Math.floor((100 * (topRow + height)) / view.page.rows.length)}%`;
}

export function drawStatus(reader: Reader): Line {
  const { book, name, list } = reader.view.location;
  const right = `  ${[reader.note, progress(reader)].filter(Boolean).join("  ")} `;
  const left = [` (${book.name}) `, { text: list ? name : book.label(name), bold: true }];
  return [...fitLine(left, reader.size.columns - lineWidth(right)), right];
}
