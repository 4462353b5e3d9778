import type { Keys } from "@keybook/core";
import type { Focus } from "./text-field.js";

/**
 * The keys that browsers and the ARIA patterns give each kind of control. A kind is a role, a tag's name or an
 * input's type. A combo box takes whatever a text field would.
 */
const CONTROLS: readonly (readonly [kinds: RegExp, keys: RegExp])[] = [
  [/^(button|summary|submit|reset|image|file|color)$/, /^(RET|SPC)$/],
  [/^(a|area|link)$/, /^RET$/],
  [/^(checkbox|switch|radio)$/, /^SPC$/],
  [/^radio$/, /^<(left|right|up|down)>$/],
  [/^(range|slider|spinbutton|separator)$/, /^<(home|end|prior|next|left|right|up|down)>$/],
  [
    /^((menu|tree|grid)\w*|tab|listbox|option|row|audio|video)$/,
    /^(RET|SPC|<(home|end|left|right|up|down)>)$/,
  ],
  [/^combobox$/, /./],
];

/** Whether the focus is on a control that acts on this plain key. */
export function controlActsOn(focus: Focus, candidates: Keys): boolean {
  const { localName, type } = (focus ?? {}) as HTMLInputElement;
  const own = [focus?.getAttribute?.("role"), localName, type] as string[];
  return CONTROLS.some(
    ([kinds, keys]) => own.some((kind) => kinds.test(kind)) && candidates.some((key) => keys.test(key)),
  );
}
