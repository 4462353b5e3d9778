import { formatKeys, joinKey, type Key, type KeyEvent, keyCharacter } from "@keybook/core";
import type { Menu, MenuAction, MenuOptions } from "@keybook/keymap";
import { clamp } from "../draw/layout.js";
import { ACCENT, type Line, styled } from "../draw/style.js";
import { type Grid, grid } from "./grid.js";
import { type Choice, flatten, isChoice, isGroup, markOf } from "./menu-list.js";
import { moveReader, type Popup, type PopupMaker } from "./popup.js";

interface Entry {
  readonly choice: Choice;
  readonly key: Key | undefined;
}

/** An item keeps the key that it is bound to. Others get a free letter, from their label if possible. */
function withKeys(menu: Menu): Entry[] {
  const choices = flatten(menu.items).filter(isChoice);
  const own = choices.map(({ keys }) =>
    keys.slice(-1).find((key) => !key.endsWith(">") || keyCharacter(key)),
  );
  const taken = new Set(own);
  return choices.map((choice, index) => {
    const letters =
      `${choice.label.toLowerCase()}1234567890abcdefghijklmnopqrstuvwxyz`.match(/[a-z\d]/g) ?? [];
    const isOwn = own.indexOf(own[index]) === index;
    const key =
      (isOwn && own[index]) || letters.map((letter) => joinKey([], letter)).find((each) => !taken.has(each));
    taken.add(key);
    return { choice, key };
  });
}

/** Choices at the foot of the area, each with the key that picks it. A submenu takes the menu's place. */
export const keyboardMenuPopup =
  (menu: Menu, options: MenuOptions, isAtFoot = true): PopupMaker<MenuAction> =>
  (done): Popup => {
    const readMove = moveReader();
    const levels = [{ title: menu.prompt ?? "Choose", entries: withKeys(menu), index: 0 }];
    const level = () => levels.at(-1) as (typeof levels)[number];
    const textOf = (key: Key): string => formatKeys([key], options.notation, options);
    let layout: Grid | undefined;
    let top = 0;
    let complaint: string | undefined;

    function activate(entry: Entry | undefined): void {
      if (!entry) return;
      const { choice } = entry;
      if (!isGroup(choice)) done(choice);
      else levels.push({ title: choice.label, entries: withKeys(choice), index: 0 });
    }

    function slide(count: number): void {
      level().index = clamp(level().index + count, 0, level().entries.length - 1);
    }

    function key(event: KeyEvent): void {
      const { entries, index } = level();
      const picked = event.candidates.flatMap((key) => entries.filter((entry) => entry.key === key))[0];
      const move = readMove(event);
      const page = layout?.lines.length ?? 1;
      const steps = { next: 1, previous: -1, forward: 1, backward: -1, pageDown: page, pageUp: -page };
      complaint = undefined;
      if (picked) activate(picked);
      else if (move === "choose") activate(entries[index]);
      else if (move === "cancel") done();
      else if (move === "backward" && levels.length > 1) levels.pop();
      else if (move === "first" || move === "last") slide(move === "first" ? -index : entries.length);
      else if (move) slide(steps[move]);
      else complaint = `${textOf(event.key)} is not a choice`;
    }

    return {
      render({ columns, rows }) {
        const { entries, index } = level();
        const cells = entries.map(({ choice, key }, at): Line => {
          const label = ` ${markOf(choice)}${choice.label}${isGroup(choice) ? " ▸" : ""} `;
          const name = { text: ` ${key ? textOf(key) : " "} `, bold: true };
          return styled([at === index ? name : { ...name, color: ACCENT }, label], { inverse: at === index });
        });
        layout = grid(cells, { columns, rows: Math.max(rows - 1, 1) }, { focus: index });
        const heading = [{ text: levels.map(({ title }) => title).join(" ▸ "), bold: true }];
        const lines = [heading, ...layout.lines];
        top = isAtFoot ? Math.max(rows - lines.length, 0) : 0;
        return [{ x: 0, y: top, lines, clears: true }];
      },
      help: () => complaint ?? level().entries[level().index]?.choice.help,
      key,
      point({ action, x, y }) {
        const index = layout?.indexAt({ x, y: y - top - 1 }) ?? -1;
        if (action === "wheel-up" || action === "wheel-down") slide(action === "wheel-up" ? -1 : 1);
        else if (index >= 0) {
          level().index = index;
          if (action === "release") activate(level().entries[index]);
        } else if (action === "press" && y < top) done();
      },
    };
  };
