import { type Keymaps, keyBinding, type MenuAction, type MenuItem } from "@keybook/keymap";
import { readKeyboardEvent } from "../input/keyboard.js";
import type { KeyContext } from "./context/types.js";
import { idOf, isAction, isGroup, itemsIn } from "./menu/items.js";
import { menuOf } from "./menu/resolve.js";
import { button, type Child, fill, focused, h, newId, together } from "./shared/dom.js";
import { follow } from "./shared/follow.js";
import { keysOf, shortcutAttributes } from "./shared/keys.js";
import { openTitled } from "./shared/modal.js";

export interface DialogOptions {
  /** Default: the map's prompt. */
  readonly title?: string;
  /** Text to show over the items. */
  readonly message?: string;
  /** Called once it has closed, and before any command runs, with the button that was chosen if one was. */
  readonly onClose?: (chosen: MenuAction | undefined) => void;
}

const STYLES = `
.kb-dialog { --_width: 28rem; }
.kb-dialog .kb-body:empty { padding: .25rem; }
.kb-dialog fieldset { display: grid; gap: .4rem; min-width: 0; margin: 0; padding: 0; border: 0; }
.kb-dialog legend { padding: 0 0 .4rem; color: var(--_muted); font-weight: 600; }
.kb-dialog label { display: flex; align-items: center; gap: .55rem; min-height: calc(var(--_row) - .5rem); }
.kb-dialog input { width: 1rem; height: 1rem; margin: 0; accent-color: var(--_accent); }
.kb.kb-dialog input:focus-visible { outline-offset: 2px; }
.kb-dialog .kb-gap { flex: 1; }
.kb.kb-dialog .kb-button { max-width: 100%; }`;

/**
 * Opens a menu keymap as a modal dialog, and gives the function that closes it. Plain items are buttons, which
 * close it and then run; the first has the focus, and a separator parts those on the left from those on the right.
 * Toggles and radio items run at once and leave it open. An item that is bound to a real key takes that key.
 */
export function showDialog(context: KeyContext, menu: Keymaps, options: DialogOptions = {}): () => void {
  const resolve = () => menuOf(context, menu, [menu, context.maps()].flat());
  const [bodyId, radioName] = [newId(), newId()];
  const body = h("div", { class: "kb-body", id: bodyId });
  const actions = h("div", { class: "kb-actions" });
  let controls = new Map<string, HTMLElement>();
  let chosen: MenuAction | undefined;

  function choose(item: MenuAction): void {
    if (item.type === "item") {
      chosen = item;
      close();
    }
    context.run(item);
    context.refresh();
  }

  function controlOf(item: MenuAction, isPrimary = false): HTMLElement {
    // The application's own shortcuts rest while the dialog is open, so only the map's are shown.
    const { keys: best = [] } = item.shortcut ?? {};
    const isOwn = best.length === 1 && "binding" in keyBinding(menu, best, context.options);
    const keys = isOwn ? best : undefined;
    const attributes = {
      disabled: item.enabled ? undefined : "",
      title: item.help,
      ...shortcutAttributes(context, keys),
    };
    const shown = keys && h("span", { "aria-hidden": true }, keysOf(context, keys));
    if (item.type === "item") {
      const looks = isPrimary ? { class: "kb-button kb-primary", autofocus: "" } : { class: "kb-button" };
      const element = button({ ...attributes, ...looks }, () => choose(item), item.label, shown);
      controls.set(idOf(item), element);
      return element;
    }
    const kind =
      item.type === "toggle"
        ? { type: "checkbox" }
        : { type: "radio", name: `${radioName} ${item.keys.slice(0, -1)}` };
    const input = h("input", { ...attributes, ...kind });
    input.checked = !!item.checked;
    input.addEventListener("change", () => choose(item));
    controls.set(idOf(item), input);
    return h("label", {}, input, item.label, shown);
  }

  function fieldOf(item: MenuItem): Child {
    if (isGroup(item)) return h("fieldset", {}, h("legend", {}, item.label), ...itemsIn(item).map(fieldOf));
    return isAction(item) ? controlOf(item) : item.type === "text" && h("p", {}, item.label);
  }

  function draw(): void {
    const [focusedId = ""] = [...controls].find(([, control]) => control === focused()) ?? [];
    const { items } = resolve();
    const buttons = items.filter((item) => item.type === "item" || item.type === "separator");
    const primary = buttons.find((item) => isAction(item) && item.enabled);
    controls = new Map();
    fill(
      body,
      options.message && h("p", {}, options.message),
      ...items.filter((item) => item.type !== "item").map(fieldOf),
    );
    fill(
      actions,
      ...buttons.map((item, index) =>
        isAction(item) ? controlOf(item, item === primary) : index > 0 && h("span", { class: "kb-gap" }),
      ),
    );
    actions.hidden = !buttons.some(isAction);
    if (focusedId) (controls.get(focusedId) ?? modal.element).focus();
  }

  function onKey(event: KeyboardEvent): void {
    const isActivating =
      event.key === " " || (event.key === "Enter" && event.target instanceof HTMLButtonElement);
    if (isActivating || event.key === "Tab") return;
    const candidates = readKeyboardEvent(event, context.keyboard)?.candidates ?? [];
    const binding = candidates
      .map((key) => keyBinding(menu, [key], context.options))
      .find((found) => "binding" in found)?.binding;
    if (!binding) return;
    const isMeant = (each: MenuAction): boolean =>
      binding.label
        ? each.label === binding.label
        : each.command === binding.command && each.args === binding.args;
    const item = resolve().items.filter(isAction).find(isMeant);
    if (!item) return;
    event.preventDefault();
    controls.get(idOf(item))?.click();
  }

  const stop = follow(context, draw);
  const title = options.title ?? resolve().prompt ?? context.words.menu;
  const attributes = { "aria-describedby": options.message && bodyId };
  const modal = openTitled(
    context,
    title,
    { class: "kb-dialog", styles: [STYLES], attributes, onKey, dismiss: () => close() },
    body,
    actions,
  );
  // A loop that is busy runs a toggle's command later.
  const close = together(stop, context.loop?.on("postCommand", context.refresh), modal.close, () =>
    options.onClose?.(chosen),
  );
  return close;
}
