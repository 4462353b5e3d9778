import type { MenuAction, MenuGroup, MenuItem } from "@keybook/keymap";
import type { KeyContext } from "../context/types.js";
import type { Attributes } from "../shared/dom.js";
import { shortcutAttributes } from "../shared/keys.js";

/** Anything but a line. */
export type Entry = Exclude<MenuItem, { type: "separator" }>;

/** What stays the same when a menu is resolved again. */
export const idOf = ({ keys }: MenuItem): string => keys.join(" ");

export const isGroup = (item: MenuItem): item is MenuGroup => "items" in item;

export const isAction = (item: MenuItem): item is MenuAction =>
  item.type === "item" || item.type === "toggle" || item.type === "radio";

export const shortcutOf = (item: MenuItem): MenuAction["keys"] | undefined =>
  isAction(item) ? item.shortcut?.keys : undefined;

/** The items of a pane, which are disabled if it is. */
export const itemsIn = ({ items, enabled }: MenuGroup): readonly MenuItem[] =>
  enabled ? items : items.map((item) => ({ ...item, enabled }));

export const menuItemAttributes = (context: KeyContext, item: Entry): Attributes => ({
  role: item.type === "toggle" ? "menuitemcheckbox" : item.type === "radio" ? "menuitemradio" : "menuitem",
  "aria-checked": isAction(item) ? item.checked : undefined,
  "aria-disabled": !item.enabled || undefined,
  "aria-haspopup": isGroup(item) ? "menu" : undefined,
  title: item.help,
  ...shortcutAttributes(context, shortcutOf(item)),
});
