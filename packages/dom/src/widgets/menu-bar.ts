import { type KeySequence, keymap, type MenuBarOptions, resolveMenuBar } from "@keybook/keymap";
import { bindKeys } from "../input/bind-keys.js";
import type { KeyContext } from "./context/types.js";
import { mountBar } from "./menu/bar.js";
import { menuItemAttributes } from "./menu/items.js";
import { describeItems, type MenuEntry, menuOf } from "./menu/resolve.js";
import { fill, setAttributes, together } from "./shared/dom.js";

export interface MenuBarWidgetOptions extends Pick<MenuBarOptions, "finalItems"> {
  /** Takes the focus to the bar and back, unless the application has used it; `false` for none. Default: `F10`. */
  readonly keys?: KeySequence | false;
  /** Lists of commands by the labels of their menus. Default: what the context's maps have under `<menu-bar>`. */
  readonly menus?: Readonly<Record<string, readonly MenuEntry[]>>;
}

/**
 * Appends a bar of the menus under `<menu-bar>`, and gives the function that removes it. The focus is back where
 * it was before a chosen command runs.
 */
export function menuBar(
  parent: ParentNode,
  context: KeyContext,
  options: MenuBarWidgetOptions = {},
): () => void {
  const { keys = "F10", finalItems, menus } = options;
  const map = keymap();
  if (keys) map.set(keys, "focus");
  const bar = mountBar(parent, context, {
    role: "menubar",
    label: context.words.menuBar,
    items: () =>
      menus
        ? menuOf(
            context,
            Object.entries(menus).map(([label, items]) => ({ label, items })),
          ).items
        : describeItems(context, resolveMenuBar(context.maps(), { ...context.options, finalItems }).items),
    drawControl(element, item) {
      setAttributes(element, menuItemAttributes(context, item));
      fill(element, item.label);
    },
  });
  return together(bindKeys(window, map, { focus: bar.toggleFocus }, context.options), bar.dispose);
}
