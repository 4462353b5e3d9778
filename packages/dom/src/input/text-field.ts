import type { Key } from "@keybook/core";

/** What an event began in. It may be a window or a document too, which have none of an element's members. */
export type Focus = Partial<HTMLElement> & EventTarget & { readonly editContext?: unknown };

export function focusOf(event: Event): Focus {
  const target = event.target as Focus;
  // The path is slow to make, so it is made only to see into a shadow root.
  return target?.shadowRoot ? (event.composedPath()[0] as Focus) : target;
}

/** A `select` counts, since typing jumps to an option. Monaco edits through an `editContext`. */
export const isTextField = (focus: Focus): boolean =>
  !!(focus?.editContext || focus?.matches?.(":read-write,select,[role=textbox],[role=searchbox]"));

/** Whether an event began in a text field that keeps its plain input from a scope on `target`. */
export function isReserved(event: Event, target: EventTarget, inTextFields: boolean | undefined): boolean {
  const focus = focusOf(event);
  return !(inTextFields ?? focus === target) && isTextField(focus);
}

/** Whether a text field has a use for a key: it types, moves or deletes, with no modifier but Shift. */
export const isPlain = (key: Key): boolean =>
  /^(S-)?(.|SPC|<((kp|code)-.+|return|tab|backspace|delete|insert|home|end|prior|next|left|right|up|down)>)$/u.test(
    key,
  );
