import type { EventPosition } from "@keybook/core";
import type { MenuAction, MenuGroup, MenuItem } from "@keybook/keymap";
import { lineWidth } from "../draw/cells.js";
import { clamp, fitLine, type Patch } from "../draw/layout.js";
import type { Size } from "../draw/painter.js";
import { ACCENT, type Line, styled } from "../draw/style.js";
import { border, sides } from "./popup.js";

export type Choice = MenuAction | MenuGroup;

/** A pane stands for its heading, and its items follow it. */
export function flatten(items: readonly MenuItem[], enabled = true): MenuItem[] {
  return items.flatMap((item, index): MenuItem[] => {
    if (item.type === "pane") return [item, ...flatten(item.items, enabled && item.enabled)];
    if (item.type === "separator") return items[index + 1]?.type === "pane" ? [] : [item];
    const rule: MenuItem[] = items[index - 1]?.type === "pane" ? [{ type: "separator", keys: [] }] : [];
    return [...rule, enabled ? item : { ...item, enabled }];
  });
}

export const isChoice = (item: MenuItem | undefined): item is Choice =>
  !!item && item.type !== "separator" && item.type !== "text" && item.type !== "pane" && item.enabled;

export const isGroup = (item: MenuItem): item is MenuGroup => "items" in item;

export function markOf(item: MenuItem): string {
  if (item.type === "toggle") return item.checked ? "[x] " : "[ ] ";
  return item.type === "radio" ? (item.checked ? "(•) " : "( ) ") : "";
}

const noteOf = (item: MenuItem): string =>
  item.type === "submenu" ? "  ▸" : "shortcut" in item && item.shortcut ? `   ${item.shortcut.text}` : "";

/** Where a box would like to be. If it does not fit there, it ends at `flipAt`, or else is pushed in. */
export interface Place extends Partial<EventPosition> {
  readonly flipAt?: number;
  /** The first row that it may cover. */
  readonly top?: number;
}

/** One box of a menu. */
export class MenuList {
  readonly rows: readonly MenuItem[];
  /** The selected row, or -1. */
  index = -1;
  patch: Patch = { x: 0, y: 0, lines: [] };
  private first = 0;
  private readonly title: string;
  private readonly naturalWidth: number;
  private readonly markWidth: number;

  constructor(items: readonly MenuItem[], title = "") {
    const rows = flatten(items);
    this.rows = rows.length ? rows : [{ type: "text", label: "(empty)", keys: [], enabled: false }];
    this.title = title;
    this.markWidth = rows.some(markOf) ? 4 : 0;
    this.naturalWidth = this.rows.reduce(
      (most, row) =>
        Math.max(most, "label" in row ? lineWidth(row.label + noteOf(row)) + this.markWidth + 3 : 0),
      lineWidth(title) + 4,
    );
    this.select(0, 1);
  }

  get current(): Choice | undefined {
    const row = this.rows[this.index];
    return isChoice(row) ? row : undefined;
  }

  get height(): number {
    return Math.max(this.patch.lines.length - 2, 1);
  }

  /** The row of the screen on which the selected item is. */
  get selectedY(): number {
    return this.patch.y + 1 + this.index - this.first;
  }

  /** Selects the first choice that passes `test`, going round from `start`. */
  select(start: number, step: number, test: (choice: Choice) => boolean = () => true): void {
    const { length } = this.rows;
    for (let count = 0; count < length; count++) {
      const index = (((start + count * step) % length) + length) % length;
      const row = this.rows[index];
      if (!isChoice(row) || !test(row)) continue;
      this.index = index;
      return;
    }
  }

  /** Moves by about `count` rows, stopping at the ends. */
  slide(count: number): void {
    const target = clamp(this.index + count, 0, this.rows.length - 1);
    const beyond = count > 0 ? this.rows.slice(target) : this.rows.slice(0, target + 1);
    this.select(target, Math.sign(count) * (beyond.some(isChoice) ? 1 : -1));
  }

  /** The index of the row drawn at `y`, or -1 on the border. */
  rowAt(y: number): number {
    const offset = y - this.patch.y - 1;
    return offset >= 0 && offset < this.height ? this.first + offset : -1;
  }

  render({ columns, rows }: Size, { x, y, flipAt, top = 0 }: Place): Patch {
    const width = clamp(this.naturalWidth, 1, columns - 2);
    const height = clamp(this.rows.length, 1, rows - top - 2);
    // One row more is kept in sight, so that a heading above the first choice can be seen.
    const margin = height > 2 ? 1 : 0;
    const near = clamp(this.first, this.index + margin - height + 1, this.index - margin);
    this.first = clamp(near, 0, this.rows.length - height);
    const end = this.first + height;
    const spare = { x: columns - width - 2, y: rows - height - 2 };
    const flipped = x !== undefined && x > spare.x && flipAt !== undefined ? flipAt - width - 2 : -1;
    this.patch = {
      x: flipped >= 0 ? flipped : clamp(x ?? spare.x >> 1, 0, spare.x),
      y: clamp(y ?? spare.y >> 1, top, spare.y),
      lines: [
        border("┌┐", width, this.title, this.first ? "↑" : "─"),
        ...this.rows.slice(this.first, end).map((row) => this.line(row, width)),
        border("└┘", width, "", end < this.rows.length ? "↓" : "─"),
      ],
    };
    return this.patch;
  }

  private line(row: MenuItem, width: number): Line {
    if (row.type === "separator") return border("├┤", width);
    if (row.type === "pane") return border("├┤", width, row.label);
    const isSelected = row === this.current;
    const label = ` ${markOf(row).padEnd(this.markWidth)}${row.label}`;
    const isCramped = row.type !== "submenu" && lineWidth(label + noteOf(row)) >= width;
    const note = `${isCramped ? "" : noteOf(row)} `;
    const spans = [
      ...fitLine(label, width - lineWidth(note)),
      { text: note, ...(row.enabled && !isSelected && { color: ACCENT }) },
    ];
    return sides(styled(spans, { inverse: isSelected, dim: !row.enabled }));
  }
}
