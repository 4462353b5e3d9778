import type { ReferenceElement } from "@floating-ui/dom";
import { type Keymaps, type Menu, resolveMenu } from "@keybook/keymap";
import { on } from "../input/on.js";
import { onOutside } from "./menu/outside.js";
import { type Opener, openPanel } from "./menu/panel.js";
import type { KeyContext } from "./shared/context-types.js";
import { focused, together } from "./shared/dom.js";
import { follow } from "./shared/follow.js";

export interface ShowMenuOptions {
  /** The element to open below, or a point in the viewport. */
  readonly at: Element | { readonly x: number; readonly y: number };
  /** Called once it has closed, and before any command runs. */
  readonly onClose?: () => void;
}

const resolve = (context: KeyContext, menu: Keymaps): Menu =>
  resolveMenu(menu, { ...context.options, active: context.maps() });

/** A menu has to be inside an open modal dialog to be usable, and inside a landmark to be found. */
const homeOf = (near: Element | null): Element =>
  near?.closest("dialog, main, nav, aside, [role=main]") ??
  document.querySelector(":modal") ??
  document.querySelector("main") ??
  document.body;

function open(
  context: KeyContext,
  menu: Keymaps,
  { at, onClose }: ShowMenuOptions,
  isByPointer: boolean,
): (() => void) | undefined {
  const { prompt, items } = resolve(context, menu);
  if (items.length === 0) return undefined;
  const origin = focused();
  const anchor: ReferenceElement =
    at instanceof Element ? at : { getBoundingClientRect: () => new DOMRect(at.x, at.y) };
  const parent = homeOf(at instanceof Element ? at : document.elementFromPoint(at.x, at.y));
  const leave = (): void => close();
  const opener: Opener = {
    context,
    leave,
    choose(action) {
      leave();
      context.run(action);
    },
  };
  const panel = openPanel(opener, {
    parent,
    anchor,
    items,
    label: prompt ?? context.words.menu,
    back: leave,
  });
  const close = together(
    onOutside(panel.element, leave),
    follow(context, () => panel.draw(resolve(context, menu).items)),
    () => panel.element.contains(focused()) && origin?.focus({ preventScroll: true }),
    panel.close,
    onClose,
  );
  panel.focus(isByPointer ? "menu" : "first");
  return close;
}

/**
 * Opens a menu keymap as a pop-up menu, unless it has no items, and gives the function that closes it. The focus
 * is back where it was before a chosen command runs.
 */
export function showMenu(context: KeyContext, menu: Keymaps, options: ShowMenuOptions): () => void {
  return open(context, menu, options, false) ?? together();
}

/**
 * Opens a menu keymap at a right click, the menu key or Shift+F10 inside `target`. Shift with a right click, a
 * function that gives nothing, and an empty menu all leave the browser's own menu.
 * @returns a function that stops this, and closes the menu.
 */
export function contextMenu(
  target: EventTarget,
  context: KeyContext,
  menu: Keymaps | ((event: MouseEvent) => Keymaps | undefined),
): () => void {
  let close: (() => void) | undefined;
  function onMenu(event: MouseEvent): void {
    const isByPointer = event.button === 2;
    if (event.defaultPrevented || (isByPointer && event.shiftKey)) return;
    const maps = typeof menu === "function" ? menu(event) : menu;
    const { clientX: x, clientY: y } = event;
    close?.();
    close = maps && open(context, maps, { at: x || y ? { x, y } : (event.target as Element) }, isByPointer);
    if (close) event.preventDefault();
  }
  return together(on(target, "contextmenu", onMenu), () => close?.());
}
