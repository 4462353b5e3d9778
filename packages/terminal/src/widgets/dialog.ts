import type { Menu, MenuAction } from "@keybook/keymap";
import { lineWidth } from "../draw/cells.js";
import { clamp, fitLine, type Patch, spaces, wrapText } from "../draw/layout.js";
import type { Line, Span } from "../draw/style.js";
import { flatten, isGroup, markOf } from "./menu-list.js";
import { border, characterOf, contains, moveReader, type Popup, type PopupMaker, sides } from "./popup.js";

const TEXT_WIDTH = 60;
const GAP = 2;

const labelOf = (button: MenuAction): string => `[ ${markOf(button)}${button.label} ]`;
const widthOf = (buttons: readonly MenuAction[]): number =>
  buttons.reduce((sum, button) => sum + lineWidth(labelOf(button)) + GAP, -GAP);

function intoRows(buttons: readonly MenuAction[], width: number): MenuAction[][] {
  const rows: MenuAction[][] = [];
  for (const button of buttons) {
    const row = rows.at(-1);
    if (row && widthOf([...row, button]) <= width) row.push(button);
    else rows.push([button]);
  }
  return rows;
}

/** A box with the menu's prompt and text items as its text, which scrolls, and its other items as buttons. */
export const dialogPopup =
  ({ prompt, items }: Menu, isCentred = true): PopupMaker<MenuAction> =>
  (done): Popup => {
    const readMove = moveReader();
    const rows = flatten(items);
    const text = [prompt ?? [], rows.flatMap((row) => (row.type === "text" ? row.label : []))]
      .flat()
      .join("\n");
    const buttons = rows.filter(
      (row): row is MenuAction => row.type !== "text" && row.type !== "separator" && !isGroup(row),
    );
    const usable = buttons.filter(({ enabled }) => enabled);
    let current = usable[0];
    let scroll = 0;
    let page = 1;
    let areas: (Patch & { button: MenuAction })[] = [];

    const step = (count: number): void => {
      current = usable.at((usable.indexOf(current as MenuAction) + count) % usable.length);
    };

    return {
      render(size) {
        const room = Math.max(size.columns - 6, 1);
        const wrapped = wrapText(text, Math.min(room, Math.max(TEXT_WIDTH, widthOf(buttons))));
        const width = clamp(
          wrapped.reduce((most, line) => Math.max(most, lineWidth(line)), widthOf(buttons)),
          1,
          room,
        );
        const buttonRows = intoRows(buttons, width);
        page = clamp(wrapped.length, 1, size.rows - buttonRows.length - 3);
        scroll = clamp(scroll, 0, wrapped.length - page);
        const x = isCentred ? Math.max((size.columns - width - 6) >> 1, 0) : 0;
        const y = isCentred ? Math.max((size.rows - page - buttonRows.length - 3) >> 1, 0) : 0;
        areas = [];
        const buttonLines = buttonRows.map((row, index) => {
          const spans: Span[] = [{ text: spaces((width - widthOf(row)) >> 1) }];
          for (const button of row) {
            if (button !== row[0]) spans.push({ text: spaces(GAP) });
            areas.push({
              button,
              x: x + 3 + lineWidth(spans),
              y: y + page + 2 + index,
              lines: [labelOf(button)],
            });
            spans.push({ text: labelOf(button), inverse: button === current, dim: !button.enabled });
          }
          return spans;
        });
        const inside: Line[] = [
          ...wrapped.slice(scroll, scroll + page),
          ...(buttons.length ? [""] : []),
          ...buttonLines,
        ];
        const lines = [
          border("┌┐", width + 4, "", scroll ? "↑" : "─"),
          ...inside.map((line) => sides(["  ", ...fitLine(line, width), "  "])),
          border("└┘", width + 4, "", scroll + page < wrapped.length ? "↓" : "─"),
        ];
        return [{ x, y, lines }];
      },
      help: () => current?.help,
      key(event) {
        const move = readMove(event);
        const initial = characterOf(event)?.toLowerCase();
        if (move === "next" || move === "forward") step(1);
        else if (move === "previous" || move === "backward") step(-1);
        else if (move === "first" || move === "last") current = usable.at(move === "first" ? 0 : -1);
        else if (move === "pageDown" || move === "pageUp") scroll += move === "pageUp" ? -page : page;
        else if (move) done(move === "choose" ? current : undefined);
        else if (initial) {
          const matches = usable.filter(({ label }) => label.toLowerCase().startsWith(initial));
          if (matches.length === 1) done(matches[0]);
          else current = matches[(matches.indexOf(current as MenuAction) + 1) % matches.length] ?? current;
        }
      },
      point(pointer) {
        const { action } = pointer;
        const button = areas.find((area) => contains(area, pointer))?.button;
        if (action === "wheel-up" || action === "wheel-down") scroll += action === "wheel-up" ? -1 : 1;
        else if (button?.enabled) {
          current = button;
          if (action === "release") done(button);
        } else if (!buttons.length && action === "press") done();
      },
    };
  };
