import type { KeyContext } from "../context/types.js";
import { boundChord } from "./chords.js";
import { type Attributes, button, type Child, focused, h, newId, together } from "./dom.js";
import { icon } from "./icons.js";
import { guardLayer, holdPageStill, isComposing, onBackdropClick } from "./layer.js";
import { mount } from "./styles.js";

const STYLES = `
.kb.kb-modal { display: flex; flex-direction: column; width: min(var(--_width, 40rem), 100vw - 1.5rem); max-width: none;
  max-height: min(44rem, 88dvh - 1rem); margin: min(12dvh, 7rem) auto auto; padding: 0; overflow: hidden;
  border: 1px solid var(--_border); border-radius: calc(var(--_radius) * 1.5); background: var(--_background);
  box-shadow: var(--_shadow); animation: kb-enter .12s ease-out; }
.kb-modal::backdrop { background: var(--kb-backdrop, light-dark(#0b0d1259, #00000099)); }
.kb-modal > .kb-title { display: flex; align-items: center; gap: .5rem; padding: .75rem .75rem .25rem; padding-inline-start: 1rem; }
.kb-modal > .kb-title h2 { flex: 1; min-width: 0; margin: 0; padding: 0; border: 0; font: inherit; font-size: 1.15em;
  font-weight: 650; overflow-wrap: anywhere; }
.kb .kb-body { display: grid; gap: .75rem; padding: .5rem 1rem 1rem; overflow: auto; overscroll-behavior: contain; }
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
  /** Hears each key before the dialog's controls do. Preventing the default of Escape keeps the dialog open. */
  onKey?(event: KeyboardEvent): void;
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
export function openModal(context: KeyContext, options: ModalOptions, ...children: Child[]): Modal {
  const element = h("dialog", { class: `kb kb-modal ${options.class}`, ...options.attributes }, ...children);
  function onEscape(event: KeyboardEvent): void {
    if (event.isComposing) return;
    options.onKey?.(event);
    const isDismissal = !event.defaultPrevented && !isComposing(event);
    event.preventDefault();
    if (isDismissal) options.dismiss();
  }
  element.addEventListener("keydown", (event) => options.onKey?.(event), { capture: true });
  element.addEventListener("keydown", (event) => {
    event.stopPropagation();
    // The application's Ctrl+S does nothing here, but it must not save the page either.
    if (boundChord(context, event)) event.preventDefault();
  });
  element.addEventListener("paste", (event) => event.stopPropagation());
  element.addEventListener("cancel", (event) => {
    event.preventDefault();
    options.dismiss();
  });
  onBackdropClick(element, options.dismiss);
  const close = together(
    mount(document.body, element, STYLES, ...options.styles),
    keepFocus(),
    guardLayer(element, onEscape),
    holdPageStill(element),
  );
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
    context,
    { ...options, attributes: { "aria-labelledby": id, ...options.attributes } },
    h("div", { class: "kb-title" }, h("h2", { id }, title), closer),
    ...children,
  );
}
