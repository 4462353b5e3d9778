import type { EventPosition } from "@keybook/core";
import type { PromptSnapshot } from "@keybook/minibuffer";
import { cellsOf, graphemes, lineOf, widthOf } from "../draw/cells.js";
import { breakCells, clamp } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import type { Line, Span } from "../draw/style.js";
import { messageStyle } from "./echo.js";

export const mask = (text: string): string => "•".repeat(graphemes(text).length);

/** So much of a long text is laid out on each side of the cursor, which is more than any screen shows. */
const REACH = 20_000;

function remarksOf({
  text,
  defaultValue,
  message,
  loading,
  live,
  completions,
  selected,
}: PromptSnapshot): Span[] {
  const remarks: Span[] = [];
  if (!text && defaultValue && selected === undefined) remarks.push({ text: defaultValue, dim: true });
  if (message) remarks.push({ text: `  [${message.text.replaceAll("\n", " ")}]`, ...messageStyle(message) });
  else if (loading) remarks.push({ text: "  …", dim: true });
  else if (live && completions) {
    const { total } = completions;
    remarks.push({ text: total ? `  ${(selected ?? -1) + 1}/${total}` : "  [No match]", dim: true });
  }
  return remarks;
}

/** A prompt with its text and any message, folded to the width and scrolled to the cursor. */
export function field(
  prompt: PromptSnapshot,
  size: Size,
  lead: readonly Span[],
): { lines: Line[]; cursor: EventPosition } {
  const { text, point, hidden } = prompt;
  const shown = (start: number, end: number): string =>
    (hidden ? mask : String)(text.slice(Math.max(start, 0), end));
  const labels = prompt.prompt
    .split("\n")
    .map((label, index) => [...(index ? [] : lead), { text: label, bold: true }]);
  const before = [...(labels.pop() ?? []), shown(point - REACH, point)];
  // The space is for the cursor to stand on at the end.
  const cells = cellsOf([...before, shown(point, point + REACH), ...remarksOf(prompt), " "]);
  const above = labels.flatMap((label) => breakCells(cellsOf(label), size.columns, true));
  const rows = breakCells(cells, size.columns, false);
  let index = Math.min(cellsOf(before).length, cells.length - 1);
  let y = 0;
  for (const row of rows) {
    if (index < row.length) break;
    index -= row.length;
    y++;
  }
  const all = [...above, ...rows];
  const first = clamp(above.length + y - size.rows + 1, 0, all.length - size.rows);
  return {
    lines: all.slice(first, first + size.rows).map(lineOf),
    cursor: { x: widthOf(rows[y]?.slice(0, index) ?? []), y: above.length + y - first },
  };
}
