import type { CommandContext, CommandLoop } from "@keybook/commands";
import { parseKeys } from "@keybook/core";
import {
  keyBinding,
  keymap,
  type Menu,
  type MenuAction,
  type MenuItem,
  resolveMenuBar,
} from "@keybook/keymap";
import { menuBarPopup } from "../widgets/menu-bar.js";
import type { Choice } from "../widgets/menu-list.js";
import { withAvailability } from "./availability.js";
import type { Modals } from "./modal.js";

export interface MenuBar {
  /** The menus now, or as they were when a popup took the maps over. They are for their titles, and lack shortcuts. */
  current(): Menu;
  /** Opens a menu that was clicked. */
  open(item: Choice): void;
  remove(): void;
}

/** Gives a loop the command `menu-bar-open`, on F10 unless the application binds that. */
export function installMenuBar(loop: CommandLoop, { popups, show }: Modals): MenuBar {
  let bar: Menu = { items: [] };

  function current(): Menu {
    if (popups.length) return bar;
    // This runs for every frame, and finding each item's shortcut is most of the work.
    const now = resolveMenuBar(loop.activeMaps(), { ...loop.options, active: [] });
    // A prompt that shuts all other maps out leaves the titles in sight.
    const isShutOut = !now.items.length && loop.getSnapshot().depth > 0;
    bar = isShutOut ? { items: bar.items.map((item) => ({ ...item, enabled: false })) } : now;
    return bar;
  }

  /** The popup of the whole menus, opened at a title if one is given. */
  function popup(title?: Choice): ReturnType<typeof menuBarPopup> {
    const now = withAvailability(resolveMenuBar(loop.activeMaps(), loop.options), loop);
    if (!popups.length && now.items.length) bar = now;
    const isTitle = (item: MenuItem): item is Choice => String(item.keys) === String(title?.keys);
    return menuBarPopup(bar, bar.items.find(isTitle));
  }

  async function run({ prefix }: CommandContext): Promise<void> {
    if (!current().items.length) return loop.message("There are no menus");
    const item = await show(popup());
    // As part of this command, so that a macro has the keys that chose the item and not the item as well.
    if (item?.command) await loop.commandExecute(item.command, { args: item.args, prefix });
    else if (item?.macro) await loop.executeKbdMacro(item.macro);
  }

  const isFree = (): boolean =>
    keyBinding(
      loop.activeMaps().filter((other) => other !== map),
      parseKeys("<f10>"),
      loop.options,
    ).type === "unbound";
  const map = keymap({ "<f10>": { command: "menu-bar-open", when: isFree } });
  const undo = [
    loop.defineCommands({ "menu-bar-open": { title: "Open the menu bar", doc: "Open the menu bar.", run } }),
    loop.addKeymap(map),
  ];
  const act = (item: MenuAction | undefined): void => item && loop.runAction(item);

  return {
    current,
    open: (item) => void show(popup(item), true).then(act, loop.reportError),
    remove() {
      for (const each of undo) each();
    },
  };
}
