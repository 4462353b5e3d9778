import type { Key } from "@keybook/core";

/**
 * Whether an event began in a text field that keeps its plain input from a scope on `target`. A `select`
 * counts as one, since typing jumps to an option.
 */
export function isReserved(event: Event, target?: EventTarget, inTextFields?: boolean): boolean {
  let element = event.target as Partial<Element> | null;
  // The path is slow to make, so it is made only to see into a shadow root.
  if (element?.shadowRoot) element = event.composedPath()[0] as Element;
  return !(inTextFields ?? element === target) && !!element?.matches?.(":read-write,select");
}

/** Whether a text field has a use for a key: it types, moves or deletes, with no modifier but Shift. */
export const isPlain = (key: Key): boolean =>
  /^(S-)?(.|SPC|<(kp-.+|return|tab|backspace|delete|insert|home|end|prior|next|left|right|up|down)>)$/u.test(
    key,
  );
