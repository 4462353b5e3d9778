import type { KeyContext } from "../context/types.js";
import { h } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { ariaShortcut, sequenceOf } from "../shared/keys.js";
import { highlighted, type OptionGroup } from "../shared/listbox.js";
import type { PaletteSnapshot } from "./types.js";

export type DrawIcon<Icon> = (icon: Icon) => Node | undefined;

export function groupsOf<Icon>(
  context: KeyContext,
  { sections, rows: all }: PaletteSnapshot<Icon>,
  drawIcon: DrawIcon<Icon> | undefined,
): OptionGroup[] {
  const pictures = all.map((row) => (row.icon === undefined ? undefined : drawIcon?.(row.icon)));
  // Once one row has an icon, all leave room for one, so that the titles line up.
  const hasIcons = pictures.some(Boolean);
  return sections.map(({ title, rows }) => ({
    title,
    options: rows.map((row) => ({
      attributes: { "aria-keyshortcuts": ariaShortcut(context, row.keys), "data-command": row.command },
      children: [
        hasIcons && h("span", { class: "kb-icon", "aria-hidden": true }, pictures[row.index]),
        h("span", { class: "kb-name" }, ...highlighted(row.title, row.ranges)),
        row.description && h("span", { class: "kb-note" }, row.description),
        row.keys && sequenceOf(context, row.keys),
        row.page && icon("next"),
      ],
    })),
  }));
}

/** The strip that shows the palette's own keys. A screen reader knows a combobox's keys already. */
export function keyStrip({ words }: KeyContext): {
  readonly element: HTMLElement;
  readonly back: HTMLElement;
} {
  const hint = (label: string, ...caps: string[]): HTMLElement =>
    h("span", {}, h("kbd", { class: "keys" }, ...caps.flatMap((cap) => [" ", h("kbd", {}, cap)])), label);
  const back = hint(words.back, "⌫");
  const hints = [hint(words.move, "↑", "↓"), hint(words.select, "↵"), back, hint(words.close, "Esc")];
  return { element: h("div", { class: "kb-palette-keys", "aria-hidden": true }, ...hints), back };
}

/** What the status line says, and of what kind that is. A count is only for screen readers. */
export function statusOf<Icon>(
  { words }: KeyContext,
  { error, empty, loading, total, query }: PaletteSnapshot<Icon>,
): { readonly type: "error" | "note" | "unseen"; readonly text: string } {
  if (error) return { type: "error", text: error };
  if (total === 0) return { type: "note", text: empty ?? words.loading };
  return { type: "unseen", text: loading || query === "" ? "" : words.matches(total) };
}
