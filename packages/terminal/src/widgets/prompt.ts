import { type EventPosition, formatKeys } from "@keybook/core";
import type { Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import { clamp } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import { ACCENT, type Line, type Span } from "../draw/style.js";
import { candidateColumn, candidateGrid } from "./candidates.js";
import { field } from "./field.js";
import { type Grid, grid } from "./grid.js";
import type { Pointer } from "./popup.js";

export interface PromptView {
  readonly lines: readonly Line[];
  readonly cursor: EventPosition;
  /** Positions count from the first of `lines`. */
  point(pointer: Pointer): void;
}

const LIVE_ROWS = 10;
const lead: readonly Span[] = [{ text: "? ", color: ACCENT, bold: true }];

function listOf(minibuffer: Minibuffer, prompt: PromptSnapshot, size: Size): Grid | undefined {
  const { completions, choices, selected, live } = prompt;
  const { options } = minibuffer.loop;
  if (size.rows < 1) return undefined;
  if (completions) return (live ? candidateColumn : candidateGrid)(minibuffer, completions, size, selected);
  const entries = choices?.map(
    ({ key, label }): Line => [
      { text: formatKeys([key], options.notation, options), color: ACCENT, bold: true },
      ` ${label}`,
    ],
  );
  return entries && grid(entries, size);
}

/** The open prompt and its list: at the `foot` of a screen, or `inline` among a script's output. */
export function promptView(
  minibuffer: Minibuffer,
  size: Size,
  place: "foot" | "inline",
): PromptView | undefined {
  const prompt = minibuffer.getSnapshot();
  if (!prompt) return undefined;
  const { lines, cursor } = field(prompt, size, place === "inline" ? lead : []);
  const rows = Math.min(size.rows - lines.length, prompt.live ? LIVE_ROWS : size.rows);
  const list = listOf(minibuffer, prompt, { columns: size.columns, rows });
  const listed = [...(list?.lines ?? [])];
  // At the foot, the line being typed must not jump as a list comes, goes or shrinks.
  const isAbove = place === "foot" && !prompt.live;
  while (place === "foot" && prompt.live && listed.length < rows) listed.push("");
  return {
    lines: isAbove ? [...listed, ...lines] : [...lines, ...listed],
    cursor: { x: cursor.x, y: cursor.y + (isAbove ? listed.length : 0) },
    point({ action, x, y }) {
      const index = list?.indexAt({ x, y: y - (isAbove ? 0 : lines.length) }) ?? -1;
      const last = (prompt.completions?.rows.length ?? 0) - 1;
      if (action === "release" && index >= 0) minibuffer.choose(index);
      else if (action === "wheel-up") minibuffer.select(clamp((prompt.selected ?? 0) - 1, 0, last));
      else if (action === "wheel-down") minibuffer.select(clamp((prompt.selected ?? -1) + 1, 0, last));
    },
  };
}
