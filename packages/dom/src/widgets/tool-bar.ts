import { isKeymap, type MenuItem, resolveToolBar } from "@keybook/keymap";
import type { KeyContext } from "./context/types.js";
import { mountBar } from "./menu/bar.js";
import { isAction, isGroup, itemsIn, shortcutOf } from "./menu/items.js";
import { describeItems, type MenuSource, menuOf } from "./menu/resolve.js";
import { fill, setAttributes } from "./shared/dom.js";
import { icon } from "./shared/icons.js";
import { shortcutAttributes, textOf } from "./shared/keys.js";

export interface ToolBarOptions {
  /** A menu keymap, or a list of commands, to show. Default: what the context's maps have under `<tool-bar>`. */
  readonly menu?: MenuSource;
  /** Whether a tool that has an icon shows its label too. Default: `false`. */
  readonly labels?: boolean;
}

const flattened = (items: readonly MenuItem[]): MenuItem[] =>
  items.flatMap((item) => (item.type === "pane" ? flattened(itemsIn(item)) : item));

/**
 * Appends a tool bar, and gives the function that removes it. A click leaves the focus where it is; after a tool
 * is chosen by keyboard, the focus goes back before the command runs.
 */
export function toolBar(
  parent: ParentNode,
  context: KeyContext,
  { menu, labels }: ToolBarOptions = {},
): () => void {
  function items(): MenuItem[] {
    if (menu) return flattened(menuOf(context, menu).items);
    return flattened(describeItems(context, resolveToolBar(context.maps(), context.options).items));
  }
  return mountBar(parent, context, {
    role: "toolbar",
    label: [menu].flat().find(isKeymap)?.prompt ?? context.words.toolBar,
    items,
    drawControl(element, item) {
      const picture = item.icon === undefined ? undefined : context.icon?.(item.icon);
      const keys = shortcutOf(item);
      setAttributes(element, {
        "aria-label": item.label,
        "aria-pressed": isAction(item) ? item.checked : undefined,
        "aria-disabled": !item.enabled || undefined,
        "aria-haspopup": isGroup(item) ? "menu" : undefined,
        title: (item.help ?? item.label) + (keys ? ` (${textOf(context, keys)})` : ""),
        ...shortcutAttributes(context, keys),
      });
      fill(element, picture, (labels || !picture) && item.label, isGroup(item) && icon("down"));
    },
  }).dispose;
}
