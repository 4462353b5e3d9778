import type { Key } from "@keybook/core";

/** Where an event began, inside open shadow roots too. The path is slow to make, so it is made only then. */
export const originOf = (event: Event): EventTarget =>
  ((event.target as Element | null)?.shadowRoot ? event.composedPath()[0] : event.target) as EventTarget;

/** Whether an event began where text is typed. That includes a `select`, which jumps to an option. */
export function isInTextField(event: Event): boolean {
  const element = originOf(event) as (HTMLInputElement & { editContext?: object }) | null;
  return /^(input|textarea|select)$/.test(element?.localName as string)
    ? !/^(button|checkbox|color|file|image|radio|range|reset|submit)$/.test(element?.type as string)
    : !!(element?.isContentEditable || element?.editContext);
}

/** Whether a text field has a use for a key: it types, moves or deletes, with no modifier but Shift. */
export const isPlain = (key: Key): boolean =>
  /^(S-)?(.|SPC|<(kp-.+|return|tab|backspace|delete|insert|home|end|prior|next|left|right|up|down)>)$/u.test(
    key,
  );
