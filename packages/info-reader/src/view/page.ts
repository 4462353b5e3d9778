import { lineWidth } from "@keybook/terminal";
import { graphemes } from "@keybook/terminal/internal";
import type { Content, Link, TextSpan } from "../book/book.js";

/** Offsets into a page's text. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Run extends Extent, Pick<TextSpan, "style" | "link"> {}

export interface PageLink extends Extent {
  readonly link: Link;
  readonly label: string;
  /** Whether it is an item of a menu, and not a reference. */
  readonly isItem: boolean;
}

/** Content as one text, laid out for a screen. */
export interface Page {
  readonly text: string;
  /** At least one. A line that is wider than the screen takes several. */
  readonly rows: readonly Extent[];
  readonly runs: readonly Run[];
  readonly links: readonly PageLink[];
  /** The offset of each id. */
  readonly marks: ReadonlyMap<string, number>;
}

/** Where each character of a text starts, and how many columns it takes. */
export function charactersOf(text: string): { offset: number; width: number }[] {
  let end = 0;
  return graphemes(text).map((character) => {
    end += character.length;
    return { offset: end - character.length, width: lineWidth(character) };
  });
}

function rowsOf(line: string, start: number, columns: number): Extent[] {
  const rows: Extent[] = [];
  let from = 0;
  if (/^[ -~]*$/.test(line)) {
    for (; line.length - from > columns; from += columns) {
      rows.push({ start: start + from, end: start + from + columns });
    }
  } else if (lineWidth(line) > columns) {
    let used = 0;
    for (const { offset, width } of charactersOf(line)) {
      if (used > 0 && used + width > columns) {
        rows.push({ start: start + from, end: start + offset });
        [from, used] = [offset, 0];
      }
      used += width;
    }
  }
  return [...rows, { start: start + from, end: start + line.length }];
}

export function layOutPage(content: Content, columns: number): Page {
  const rows: Extent[] = [];
  const runs: Run[] = [];
  const starts: number[] = [];
  const links = new Map<Link, { -readonly [Name in keyof PageLink]: PageLink[Name] }>();
  let text = "";
  for (const spans of content.lines.length > 0 ? content.lines : [[]]) {
    let line = "";
    for (const { text: piece, style, link } of spans) {
      const start = text.length + line.length;
      const end = start + piece.length;
      if (style || link) runs.push({ start, end, style, link });
      const known = link && links.get(link);
      if (known) Object.assign(known, { end, label: known.label + (known.end < start ? " " : "") + piece });
      else if (link) links.set(link, { link, start, end, label: piece, isItem: /^( {2})*\* $/.test(line) });
      line += piece;
    }
    line = line.trimEnd();
    starts.push(text.length);
    for (const row of rowsOf(line, text.length, Math.max(columns, 1))) rows.push(row);
    text += `${line}\n`;
  }
  const marks = new Map(Array.from(content.marks, ([id, line]) => [id, starts[line] ?? starts.at(-1) ?? 0]));
  return { text, rows, runs, links: [...links.values()], marks };
}

/** The row that holds an offset. */
export function rowAt({ rows }: Page, offset: number): number {
  let [low, high] = [0, rows.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((rows[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A row, or the nearest that there is. */
export function rowOf({ rows }: Page, row: number): Extent {
  return rows[Math.max(0, Math.min(row, rows.length - 1))] ?? { start: 0, end: 0 };
}

export function columnAt(page: Page, offset: number): number {
  return lineWidth(page.text.slice(rowOf(page, rowAt(page, offset)).start, offset));
}

/** The offset of the character in a cell, or of the end of its row. */
export function offsetAt(page: Page, row: number, column: number): number {
  const { start, end } = rowOf(page, row);
  const characters = charactersOf(page.text.slice(start, end));
  let used = 0;
  for (const { offset, width } of characters) {
    used += width;
    if (used > column) return start + offset;
  }
  // The end of a row that is continued is the start of the next.
  return page.text[end] === "\n" ? end : start + (characters.at(-1)?.offset ?? 0);
}

export function linkAt(page: Page, offset: number): Link | undefined {
  return page.runs.find(({ start, end, link }) => link && start <= offset && offset < end)?.link;
}

/** The same place in another layout of the same content, going by the letters and digits before it. */
export function carryOver(from: Page, offset: number, to: Page): number {
  if (from === to || offset === 0) return offset;
  const letters = /[\p{L}\p{N}]/gu;
  let before = from.text.slice(0, offset).match(letters)?.length ?? 0;
  for (const { index } of to.text.matchAll(letters)) if (before-- === 0) return index;
  return to.text.length - 1;
}
