import { type CommandLoop, isCommandEnabled } from "@keybook/commands";
import type { Menu, MenuItem } from "@keybook/keymap";

function judged(item: MenuItem, loop: CommandLoop): MenuItem {
  if ("items" in item) return { ...item, items: item.items.map((each) => judged(each, loop)) };
  const command = "command" in item && item.command ? loop.getCommand(item.command) : undefined;
  return command && "enabled" in item && !isCommandEnabled(command, loop.options)
    ? { ...item, enabled: false }
    : item;
}

/** A menu with the items greyed whose commands are not available now. */
export const withAvailability = (menu: Menu, loop: CommandLoop): Menu => ({
  ...menu,
  items: menu.items.map((item) => judged(item, loop)),
});
