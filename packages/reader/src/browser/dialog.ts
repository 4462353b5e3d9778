import { isComposing, onBackdropClick } from "@keybook/dom/internal";
import { button, type Child, h, icon } from "./dom.js";

/** Opens a modal dialog, which is removed when it closes. `heading` stands beside the button that closes it. */
export function openDialog(
  name: string,
  label: string,
  heading: Child[],
  ...children: Child[]
): HTMLDialogElement {
  const attributes = { class: `reader-dialog reader-${name}`, "aria-label": label, lang: "en" };
  const close = (): void => dialog.close();
  const closer = button({ class: "reader-button", "aria-label": "Close" }, close, icon("close"));
  const dialog = h("dialog", attributes, h("div", { class: "reader-top" }, ...heading, closer), ...children);
  dialog.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key !== "Escape" || isComposing(event)) return;
    event.preventDefault();
    close();
    // Until its `close` event, a frame later, it could still hold the focus and swallow the next key.
    dialog.remove();
  });
  onBackdropClick(dialog, close);
  dialog.addEventListener("click", ({ target, ctrlKey, metaKey, shiftKey }) => {
    const isLink = target instanceof Element && target.closest("a[href]") !== null;
    // With a modifier, a link opens elsewhere.
    if (isLink && !ctrlKey && !metaKey && !shiftKey) close();
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** The manual's language, for its words among ours. */
export const manualLanguage = (): string | undefined => document.documentElement.lang || undefined;
