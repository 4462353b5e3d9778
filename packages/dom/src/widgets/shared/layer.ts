import { on } from "../../input/on.js";
import { together } from "./dom.js";

const PRESSES = ["pointerdown", "mousedown", "touchstart", "wheel", "touchmove"] as const;

/** An input method reports the Escape that ends its work too, in Safari after it has ended. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** The innermost of our dialogs and menus that an event happened in. */
export const layerOf = (event: Event): EventTarget | undefined =>
  event.composedPath().find((each) => each instanceof Element && each.matches(".kb-modal, .kb-menu"));

/**
 * Makes `element` the top layer for other libraries too. The dialogs of Radix and its like do not know of the
 * browser's top layer: they listen at the document, close at any Escape or press outside, pull the focus back and
 * block scrolling. So what happens in `element` is stopped just short of the document, and Escape, which they
 * capture, is taken at the window before that.
 * @returns a function that stops this.
 */
export function guardLayer(element: Element, onEscape: (event: KeyboardEvent) => void): () => void {
  const root = document.documentElement;
  const isInside = (event: Event): boolean => event.composedPath().includes(element);
  function hide(event: Event): void {
    const entered = event.type === "focusout" ? (event as FocusEvent).relatedTarget : null;
    if (isInside(event) || element.contains(entered as Node | null)) event.stopPropagation();
  }
  function onKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || layerOf(event) !== element) return;
    event.stopPropagation();
    onEscape(event);
  }
  return together(
    on(window, "keydown", onKey, { capture: true }),
    ...[...PRESSES, "focusin" as const, "focusout" as const].map((type) =>
      on(root, type, hide, { passive: true }),
    ),
  );
}

/** Keeps the page behind a dialog still, with no change to its layout: only the dialog's own lists scroll. */
export function holdPageStill(dialog: Element): () => void {
  function onScroll(event: Event): void {
    // With Ctrl the wheel zooms, as two fingers do.
    if ((event as WheelEvent).ctrlKey || (event as TouchEvent).touches?.length > 1) return;
    const path = event.composedPath() as Element[];
    const scrolls = (each: Element): boolean =>
      each.scrollHeight > each.clientHeight && getComputedStyle(each).overflowY === "auto";
    if (path.includes(dialog) && !path.slice(0, path.indexOf(dialog)).some(scrolls)) event.preventDefault();
  }
  // On the window, since Chrome scrolls without asking where the pointer is over only the backdrop.
  const types = ["wheel", "touchmove"] as const;
  return together(...types.map((type) => on(window, type, onScroll, { capture: true, passive: false })));
}

/** Calls `dismiss` at a click outside a modal dialog. A selection that is dragged out of it ends in such a click too. */
export function onBackdropClick(dialog: HTMLElement, dismiss: () => void): void {
  let isPressOutside = false;
  dialog.addEventListener("pointerdown", ({ target, clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    isPressOutside = target === dialog && (x < left || x > right || y < top || y > bottom);
  });
  dialog.addEventListener("click", ({ target }) => target === dialog && isPressOutside && dismiss());
}
