import { formatKeys } from "@keybook/core";
import type { CandidateList, CandidateRow, Minibuffer } from "@keybook/minibuffer";
import { lineWidth } from "../draw/cells.js";
import { clamp, fitLine, spaces } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import { ACCENT, type Line, type Span, styled } from "../draw/style.js";
import { type Grid, grid } from "./grid.js";

function nameOf({ prefix, label, ranges }: CandidateRow): Span[] {
  const spans: Span[] = [{ text: prefix, dim: true }];
  let at = 0;
  for (const [start, end] of ranges) {
    spans.push(
      { text: label.slice(at, start) },
      { text: label.slice(start, end), bold: true, underline: true },
    );
    at = end;
  }
  return [...spans, { text: label.slice(at) }];
}

function notesOf({ keys, suffix }: CandidateRow, { loop: { options } }: Minibuffer): Span[] {
  const key = keys ? [{ text: `  ${formatKeys(keys, options.notation, options)}`, color: ACCENT }] : [];
  return suffix.trim() ? [...key, { text: `  ${suffix.trimStart()}`, dim: true }] : key;
}

const widest = (rows: readonly CandidateRow[]): number =>
  rows.reduce((most, row) => Math.max(most, lineWidth(nameOf(row))), 0);

/** The list that `TAB` shows, in columns. Notes may be cut to make room, but names are not. */
export function candidateGrid(
  minibuffer: Minibuffer,
  list: CandidateList,
  size: Size,
  selected?: number,
): Grid {
  const entries = list.rows.map((row) => {
    const spans = [...nameOf(row), ...notesOf(row, minibuffer)];
    return row.index === selected ? styled(spans, { inverse: true }) : spans;
  });
  return grid(entries, size, { focus: selected, narrow: Math.max(widest(list.rows), 24), total: list.total });
}

/** The list of a live prompt: one candidate a row, under its group's title, scrolled to the selection. */
export function candidateColumn(
  minibuffer: Minibuffer,
  list: CandidateList,
  size: Size,
  selected?: number,
): Grid {
  const all = list.groups.flatMap<string | CandidateRow>(({ title, rows }) =>
    title === undefined ? rows : [title, ...rows],
  );
  const focus = all.findIndex((row) => typeof row !== "string" && row.index === selected);
  const first = clamp(focus - (size.rows >> 1), 0, all.length - size.rows);
  const shown = all.slice(first, first + size.rows);
  const width = Math.min(widest(shown.filter((row) => typeof row !== "string")), size.columns >> 1);
  const lines = shown.map((row): Line => {
    if (typeof row === "string") return [{ text: row, dim: true, italic: true }];
    const name = [...nameOf(row), { text: spaces(width - lineWidth(nameOf(row))) }];
    const marked =
      row.index === selected ? styled(["❯ ", ...name], { color: ACCENT, bold: true }) : ["  ", ...name];
    const line = [...marked, ...notesOf(row, minibuffer)];
    return lineWidth(line) > size.columns ? fitLine(line, size.columns) : line;
  });
  return {
    lines,
    indexAt({ y }) {
      const row = shown[y];
      return typeof row === "object" ? row.index : -1;
    },
  };
}
