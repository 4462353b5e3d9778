import { on } from "../../input/on.js";
import { together } from "../shared/dom.js";

/** Calls `dismiss` when the user presses or focuses something outside `element`, or leaves the window. */
export function onOutside(element: Element, dismiss: () => void): () => void {
  const check = (event: Event): void => {
    if (!event.composedPath().includes(element)) dismiss();
  };
  return together(
    on(document, "pointerdown", check, { capture: true }),
    on(document, "focusin", check, { capture: true }),
    on(window, "blur", dismiss),
  );
}

/** Knows where the focus last was in the application, as against its bars and their menus. */
export function focusOrigin(): { element(): HTMLElement | undefined; watch(): () => void } {
  let last: HTMLElement | undefined;
  function note(event: FocusEvent): void {
    const [element] = event.composedPath() as HTMLElement[];
    if (!element?.closest?.(".kb-bar")) last = event.relatedTarget ? element : undefined;
  }
  return {
    element: () => (last?.isConnected ? last : undefined),
    watch: () => on(document, "focusout", note, { capture: true }),
  };
}
