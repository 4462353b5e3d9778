import { type Key, toKeys } from "@keybook/core";
import { isKeymap, type Keymaps, type Menu, type MenuItem, resolveMenu } from "@keybook/keymap";
import type { KeyContext } from "../context/types.js";
import { textOf } from "../shared/keys.js";
import { summaryOf } from "../shared/summary.js";
import { isAction, isGroup } from "./items.js";

/** A command's name, `-` for a line, or a submenu. A command's title, icon and key come from its description. */
export type MenuEntry = string | { readonly label: string; readonly items: readonly MenuEntry[] };

/** A menu keymap, or a list of commands. */
export type MenuSource = Keymaps | readonly MenuEntry[];

const isEntries = (source: MenuSource): source is readonly MenuEntry[] =>
  Array.isArray(source) && !source.some(isKeymap);

/** Gives items what their commands' descriptions say: whether they are enabled, and an icon if they have none. */
export function describeItems(context: KeyContext, items: readonly MenuItem[]): MenuItem[] {
  return items.map((item) => {
    if (isGroup(item)) return { ...item, items: describeItems(context, item.items) };
    if (!isAction(item) || !item.command) return item;
    const { command, enabled, icon = context.describe(command).icon } = item;
    return { ...item, icon, enabled: enabled && context.isEnabled(command) };
  });
}

function itemsOf(context: KeyContext, entries: readonly MenuEntry[], prefix: readonly Key[]): MenuItem[] {
  return entries.map((entry, index): MenuItem => {
    const keys = [...prefix, ...toKeys(`<item-${index}>`)];
    if (entry === "-") return { type: "separator", keys };
    if (typeof entry !== "string")
      return {
        type: "submenu",
        keys,
        label: entry.label,
        enabled: true,
        items: itemsOf(context, entry.items, keys),
      };
    const [best] = context.whereIs(entry);
    return {
      type: "item",
      keys,
      command: entry,
      label: context.describe(entry).title,
      help: summaryOf(context, entry),
      enabled: context.commandNames().includes(entry),
      shortcut: best && { keys: best, text: textOf(context, best) },
    };
  });
}

/** A menu as it is just now. */
export function menuOf(context: KeyContext, source: MenuSource, active: Keymaps = context.maps()): Menu {
  const menu = isEntries(source)
    ? { items: itemsOf(context, source, []) }
    : resolveMenu(source, { ...context.options, active });
  return { ...menu, items: describeItems(context, menu.items) };
}
