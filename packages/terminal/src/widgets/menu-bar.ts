import type { Menu, MenuAction } from "@keybook/keymap";
import { lineWidth } from "../draw/cells.js";
import { fitLine } from "../draw/layout.js";
import { type Line, styled } from "../draw/style.js";
import { menuPopup } from "./menu.js";
import { type Choice, isChoice, isGroup } from "./menu-list.js";
import type { Popup, PopupMaker } from "./popup.js";

interface Title {
  readonly item: Choice;
  readonly start: number;
  readonly end: number;
}

/** Lays the bar out, leaving out titles at its start if the open one would not be seen otherwise. */
export function layOutBar(bar: Menu, columns: number, open?: Choice): { line: Line; titles: Title[] } {
  const items = bar.items.filter((item) => item.type !== "separator");
  const widths = items.map(({ label }) => lineWidth(label) + 2);
  const last = open ? items.indexOf(open) : -1;
  let first = 0;
  while (first < last && widths.slice(first, last + 1).reduce((sum, each) => sum + each) > columns - 2)
    first++;
  const titles: Title[] = [];
  let start = first ? 1 : 0;
  const spans = items.slice(first).map((item, index) => {
    const end = start + (widths[first + index] ?? 0);
    if (isChoice(item)) titles.push({ item, start, end });
    start = end;
    return { text: ` ${item.label} `, dim: !item.enabled, inverse: item !== open, bold: item === open };
  });
  return { line: styled(fitLine([first ? "…" : "", ...spans], columns), { inverse: true }), titles };
}

export const titleAt = (titles: readonly Title[], x: number): Choice | undefined =>
  titles.find(({ start, end }) => x >= start && x < end)?.item;

/** The menu bar on the top row, with the menu of `initial`, or the first, hanging from it. */
export const menuBarPopup =
  (bar: Menu, initial?: Choice): PopupMaker<MenuAction> =>
  (done): Popup => {
    const choices = bar.items.filter(isChoice);
    const place = { x: 0, y: 1, top: 1, onSideways };
    let titles: Title[] = [];
    let open: Choice | undefined;
    let menu: Popup;

    function show(item: Choice | undefined): void {
      open = item;
      // A command that stands in the bar itself is shown as a menu of one.
      const items = item && isGroup(item) ? item.items : item ? [item] : [];
      menu = menuPopup({ items }, place)(done);
    }

    function onSideways(step: number): void {
      show(choices.at((choices.indexOf(open as Choice) + step) % choices.length));
    }

    show(initial ?? choices[0]);
    return {
      render(size) {
        const layout = layOutBar(bar, size.columns, open);
        titles = layout.titles;
        place.x = titles.find(({ item }) => item === open)?.start ?? 0;
        return [{ x: 0, y: 0, lines: [layout.line] }, ...menu.render(size)];
      },
      help: () => menu.help?.() ?? open?.help,
      key: (event) => menu.key(event),
      point(pointer) {
        const item = pointer.y === 0 ? titleAt(titles, pointer.x) : undefined;
        if (!item) menu.point(pointer);
        else if (item !== open) show(item);
        else if (isGroup(item) && pointer.action === "press") done();
        else if (!isGroup(item) && pointer.action === "release") done(item);
      },
    };
  };
