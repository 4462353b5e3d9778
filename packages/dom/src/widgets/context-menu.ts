import type { ReferenceElement } from "@floating-ui/dom";
import { on } from "../input/on.js";
import type { KeyContext } from "./context/types.js";
import { onOutside } from "./menu/outside.js";
import { type Opener, openPanel } from "./menu/panel.js";
import { type MenuSource, menuOf } from "./menu/resolve.js";
import { focused, together } from "./shared/dom.js";
import { follow } from "./shared/follow.js";

export interface ShowMenuOptions {
  /** The element to open below, or a point in the viewport. */
  readonly at: Element | { readonly x: number; readonly y: number };
  /** Called once it has closed, and before any command runs. */
  readonly onClose?: () => void;
}

export type { MenuEntry, MenuSource } from "./menu/resolve.js";

/** A menu has to be inside an open modal dialog to be usable, and inside a landmark to be found. */
function homeOf(near: Element | null): Element {
  const homes = [
    near?.closest("dialog, [role=dialog], [role=alertdialog], main, nav, aside, [role=main]"),
    document.querySelector(":modal"),
    document.querySelector("main"),
  ];
  // A library's modal dialog hides the rest of the page in one of these ways.
  return homes.find((home) => home && !home.closest('[aria-hidden="true"], [inert]')) ?? document.body;
}

function open(
  context: KeyContext,
  menu: MenuSource,
  { at, onClose }: ShowMenuOptions,
  isByPointer: boolean,
): (() => void) | undefined {
  const { prompt, items } = menuOf(context, menu);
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
    follow(context, () => panel.draw(menuOf(context, menu).items)),
    () => panel.element.contains(focused()) && origin?.focus({ preventScroll: true }),
    panel.close,
    onClose,
  );
  panel.focus(isByPointer ? "menu" : "first");
  return close;
}

/**
 * Opens a menu keymap, or a list of commands, as a pop-up menu, unless it has no items, and gives the function that closes it. The focus
 * is back where it was before a chosen command runs.
 */
export function showMenu(context: KeyContext, menu: MenuSource, options: ShowMenuOptions): () => void {
  return open(context, menu, options, false) ?? together();
}

/**
 * Opens a menu keymap, or a list of commands, at a right click, the menu key or Shift+F10 inside `target`. Shift with a right click, a
 * function that gives nothing, and an empty menu all leave the browser's own menu.
 * @returns a function that stops this, and closes the menu.
 */
export function contextMenu(
  target: EventTarget,
  context: KeyContext,
  menu: MenuSource | ((event: MouseEvent) => MenuSource | undefined),
): () => void {
  let close: (() => void) | undefined;
  // WebKit reports the keyboard's menu as a right click, so the last press has to tell them apart.
  let isKeyLast = false;
  function onPress({ type }: Event): void {
    isKeyLast = type === "keydown";
  }
  function onMenu(event: MouseEvent): void {
    const isByPointer = event.button === 2 && !isKeyLast;
    if (event.defaultPrevented || (isByPointer && event.shiftKey)) return;
    const maps = typeof menu === "function" ? menu(event) : menu;
    const { clientX: x, clientY: y } = event;
    close?.();
    close = maps && open(context, maps, { at: x || y ? { x, y } : (event.target as Element) }, isByPointer);
    if (close) event.preventDefault();
  }
  return together(
    ...(["keydown", "pointerdown"] as const).map((type) => on(window, type, onPress, { capture: true })),
    on(target, "contextmenu", onMenu),
    () => close?.(),
  );
}
