import type { Keymaps, Menu, MenuAction, MenuOptions } from "@keybook/keymap";
import { resolveMenu } from "@keybook/keymap";

/** A menu as `resolveMenu` gives it, or the keymaps to resolve. */
export type MenuSource = Menu | Keymaps;

export const menuOf = (source: MenuSource, options: MenuOptions): Menu =>
  "items" in source ? source : resolveMenu(source, options);

/** A dialog's menu, in which each button's label is also its command. */
export const buttonMenu = (prompt: string, labels: readonly string[]): Menu => ({
  prompt,
  items: labels.map(
    (label): MenuAction => ({ type: "item", label, command: label, keys: [], enabled: true }),
  ),
});
