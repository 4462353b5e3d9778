import type { EventPosition } from "@keybook/core";
import { lineWidth } from "../draw/cells.js";
import { clamp, fitLine } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import type { Line } from "../draw/style.js";

export interface Grid {
  readonly lines: Line[];
  /** The index of the entry drawn at a position, or -1. */
  indexAt(position: EventPosition): number;
}

const GAP = 2;

export interface GridOptions {
  /** The entry whose page to show. */
  readonly focus?: number;
  /** Entries are cut to this width if that is what it takes to show them all. */
  readonly narrow?: number;
  /** How many there are, if `entries` is only the first of them. */
  readonly total?: number;
}

/** Lays entries out down and then across. */
export function grid(entries: readonly Line[], { columns, rows }: Size, options: GridOptions = {}): Grid {
  const { focus = 0, narrow = 24, total = entries.length } = options;
  const widest = entries.reduce((most: number, entry) => Math.max(most, lineWidth(entry)), 1);
  const fitting = (width: number): number => Math.max(Math.floor((columns + GAP) / (width + GAP)), 1);
  const across = clamp(Math.ceil(entries.length / Math.max(rows, 1)), fitting(widest), fitting(narrow));
  const pitch = Math.min(widest + GAP, Math.floor((columns + GAP) / across));
  const isPaged = total > Math.min(across * rows, entries.length);
  const down = Math.max(Math.min(rows - Number(isPaged), Math.ceil(entries.length / across)), 1);
  const first = focus - (focus % (across * down));
  const shown = entries.slice(first, first + across * down);
  const lines: Line[] = Array.from({ length: Math.min(down, isPaged ? down : shown.length) }, (_, y) =>
    shown.flatMap((entry, index) => (index % down === y ? [...fitLine(entry, pitch - GAP), "  "] : [])),
  );
  if (isPaged) lines.push([{ text: `${first + 1}–${first + shown.length} of ${total}`, dim: true }]);
  return {
    lines,
    indexAt({ x, y }) {
      const index = Math.floor(x / pitch) * down + y;
      return y >= 0 && y < down && index < shown.length ? first + index : -1;
    },
  };
}
