import type { Menu, MenuAction, MenuItem } from "@keybook/keymap";
import { lineWidth } from "../draw/cells.js";
import { isChoice, isGroup, MenuList, type Place } from "./menu-list.js";
import { characterOf, contains, moveReader, type Pointer, type Popup, type PopupMaker } from "./popup.js";

export interface MenuSettings extends Place {
  /** Called for a move left or right that no submenu can take. */
  readonly onSideways?: (step: number) => void;
}

/** A menu in a box, with its submenus opening beside it. */
export const menuPopup =
  ({ prompt, items }: Menu, settings: MenuSettings = {}): PopupMaker<MenuAction> =>
  (done): Popup => {
    const readMove = moveReader();
    const lists = [new MenuList(items, prompt)];
    const innermost = (): MenuList => lists.at(-1) as MenuList;

    function activate(item: MenuItem | undefined): void {
      if (!isChoice(item)) return;
      if (isGroup(item)) lists.push(new MenuList(item.items));
      else done(item);
    }

    function point(pointer: Pointer): void {
      const { action } = pointer;
      const depth = lists.findLastIndex(({ patch }) => contains(patch, pointer));
      const list = lists[depth];
      if (action === "wheel-up" || action === "wheel-down") {
        if (list) lists.length = depth + 1;
        innermost().slide(action === "wheel-up" ? -1 : 1);
      } else if (list) {
        const index = list.rowAt(pointer.y);
        const row = list.rows[index];
        if (!isChoice(row) || (index === list.index && depth < lists.length - 1)) return;
        lists.length = depth + 1;
        list.index = index;
        if (isGroup(row) || action === "release") activate(row);
      } else if (action === "press") done();
    }

    return {
      render: (size) =>
        lists.map((list, depth) => {
          const parent = lists[depth - 1];
          if (!parent) return list.render(size, settings);
          const { x, lines } = parent.patch;
          const right = x + lineWidth(lines[0] ?? "");
          return list.render(size, { x: right, y: parent.selectedY - 1, flipAt: x, top: settings.top });
        }),
      help: () => innermost().current?.help,
      point,
      key(event) {
        const list = innermost();
        const move = readMove(event);
        const initial = characterOf(event)?.toLowerCase();
        if (move === "next") list.select(list.index + 1, 1);
        else if (move === "previous") list.select(list.index - 1, -1);
        else if (move === "first") list.select(0, 1);
        else if (move === "last") list.select(-1, -1);
        else if (move === "pageDown") list.slide(list.height);
        else if (move === "pageUp") list.slide(-list.height);
        else if (move === "choose") activate(list.current);
        else if (move === "cancel") done();
        else if (move === "forward" && list.current?.type === "submenu") activate(list.current);
        else if (move === "backward" && lists.length > 1) lists.pop();
        else if (move) settings.onSideways?.(move === "forward" ? 1 : -1);
        else if (initial)
          list.select(list.index + 1, 1, ({ label }) => label.toLowerCase().startsWith(initial));
      },
    };
  };
