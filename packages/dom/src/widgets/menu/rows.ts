import type { MenuItem } from "@keybook/keymap";
import type { KeyContext } from "../context/types.js";
import { arrange, fill, h, setAttributes } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { keysOf } from "../shared/keys.js";
import { type Entry, idOf, isAction, itemsIn, menuItemAttributes, shortcutOf } from "./items.js";

export interface Row {
  readonly item: Entry;
  readonly element: HTMLElement;
}

function markOf(context: KeyContext, item: Entry): Node | undefined {
  if (isAction(item) && item.checked) return icon(item.type === "radio" ? "dot" : "check");
  return item.icon === undefined ? undefined : context.icon?.(item.icon);
}

/** Gives the function that draws a menu's items. An item keeps its element, and so the focus, when drawn again. */
export function rowDrawer(
  context: KeyContext,
): (items: readonly MenuItem[]) => { nodes: Element[]; rows: Row[] } {
  const elements = new Map<string, HTMLElement>();
  return (items) => {
    const rows: Row[] = [];
    function draw(item: MenuItem): HTMLElement {
      const id = `${item.type} ${idOf(item)}`;
      const element = elements.get(id) ?? h("div");
      elements.set(id, element);
      if (item.type === "separator") setAttributes(element, { role: "separator" });
      else if (item.type === "pane") {
        setAttributes(element, { class: "kb-pane", role: "group", "aria-label": item.label });
        const title = h("div", { class: "kb-pane-title", "aria-hidden": true }, item.label);
        arrange(element, [title, ...itemsIn(item).map(draw)]);
      } else {
        const keys = shortcutOf(item);
        rows.push({ item, element });
        setAttributes(element, { class: "kb-item", tabindex: -1, ...menuItemAttributes(context, item) });
        if (item.type === "submenu") element.ariaExpanded ??= "false";
        fill(
          element,
          h("span", { class: "kb-mark", "aria-hidden": true }, markOf(context, item)),
          h("span", { class: "kb-name" }, item.label),
          keys && h("span", { class: "kb-shortcut", "aria-hidden": true }, keysOf(context, keys)),
          item.type === "submenu" && icon("next"),
        );
      }
      return element;
    }
    return { nodes: items.map(draw), rows };
  };
}
