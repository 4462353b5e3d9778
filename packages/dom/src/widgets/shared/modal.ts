import type { KeyContext } from "./context-types.js";
import { type Attributes, button, type Child, focused, h, newId, together } from "./dom.js";
import { icon } from "./icons.js";
import { mount } from "./styles.js";

const STYLES = `
.kb.kb-modal { display: flex; flex-direction: column; width: min(var(--_width, 40rem), 100vw - 1.5rem); max-width: none;
  max-height: min(44rem, 88dvh - 1rem); margin: min(12dvh, 7rem) auto auto; padding: 0; overflow: hidden;
  border: 1px solid var(--_border); border-radius: calc(var(--_radius) * 1.5); background: var(--_background);
  box-shadow: var(--_shadow); animation: kb-enter .12s ease-out; }
.kb-modal::backdrop { background: var(--kb-backdrop, #0b0d1259); }
.kb-modal > .kb-title { display: flex; align-items: center; gap: .5rem; padding: .75rem .75rem .25rem; padding-inline-start: 1rem; }
.kb-modal > .kb-title h2 { flex: 1; min-width: 0; margin: 0; padding: 0; border: 0; font: inherit; font-size: 1.15em;
  font-weight: 650; overflow-wrap: anywhere; }
.kb .kb-body { display: grid; gap: .75rem; padding: .5rem 1rem 1rem; overflow: auto; }
.kb .kb-body p { margin: 0; overflow-wrap: anywhere; }
.kb .kb-actions { display: flex; flex-wrap: wrap; justify-content: end; gap: .5rem; padding: .75rem 1rem;
  border-top: 1px solid var(--_border); background: var(--_surface); }
@media (max-width: 30rem) { .kb.kb-modal { max-height: calc(100dvh - 1.5rem); margin-top: .75rem; } }`;

export interface Modal {
  readonly element: HTMLDialogElement;
  /** Gives the focus back, and leaves nothing. */
  close(): void;
}

export interface ModalOptions {
  readonly class: string;
  readonly styles: readonly string[];
  readonly attributes?: Attributes;
  /** The user wants it closed: by Escape, a click outside, or a phone's back gesture. */
  dismiss(): void;
}

/**
 * Gives the function that puts the focus back where it is now. A dialog's own `close` is not enough: Chrome leaves
 * a field without a cursor if the dialog is then removed, and rich text with the cursor at its start.
 */
function keepFocus(): () => void {
  const origin = focused();
  const selection = getSelection();
  // A range, unlike offsets, follows any changes that are made to the text meanwhile.
  const range =
    origin?.isContentEditable && selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined;
  const isBackward =
    selection?.focusNode === range?.startContainer && selection?.focusOffset === range?.startOffset;
  return () => {
    origin?.focus({ preventScroll: true });
    if (!range || !origin?.contains(range.commonAncestorContainer)) return;
    const start = [range.startContainer, range.startOffset] as const;
    const end = [range.endContainer, range.endOffset] as const;
    if (isBackward) selection?.setBaseAndExtent(...end, ...start);
    else selection?.setBaseAndExtent(...start, ...end);
  };
}

/** Opens a modal `<dialog>`, whose keys and pastes do not reach the application's shortcuts. */
export function openModal(options: ModalOptions, ...children: Child[]): Modal {
  const element = h("dialog", { class: `kb kb-modal ${options.class}`, ...options.attributes }, ...children);
  let isPressOutside = false;
  element.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    options.dismiss();
  });
  element.addEventListener("paste", (event) => event.stopPropagation());
  element.addEventListener("cancel", (event) => {
    event.preventDefault();
    options.dismiss();
  });
  // A selection that is dragged out of the dialog also ends in a click on the backdrop.
  element.addEventListener("pointerdown", ({ target, clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    isPressOutside = target === element && (x < left || x > right || y < top || y > bottom);
  });
  element.addEventListener(
    "click",
    ({ target }) => target === element && isPressOutside && options.dismiss(),
  );
  const close = together(mount(document.body, element, STYLES, ...options.styles), keepFocus());
  element.showModal();
  return { element, close };
}

/** A modal with a heading and a button that closes it. The focus goes to what has `autofocus`. */
export function openTitled(
  context: KeyContext,
  title: string,
  options: ModalOptions,
  ...children: Child[]
): Modal {
  const id = newId();
  const closer = button(
    { class: "kb-quiet", "aria-label": context.words.close },
    options.dismiss,
    icon("close"),
  );
  return openModal(
    { ...options, attributes: { "aria-labelledby": id, ...options.attributes } },
    h("div", { class: "kb-title" }, h("h2", { id }, title), closer),
    ...children,
  );
}
