import type { KeyEvent } from "@keybook/core";
import { type KeyBinding, type Keymap, keyBinding } from "@keybook/keymap";
import type { Minibuffer } from "@keybook/minibuffer";
import { isWaiting } from "../../input/loop-scopes.js";
import { isPlain } from "../../input/text-field.js";

/** Who gets a key: the text field and the browser, the command loop, or the dialog, which then closes. */
export type Route = "field" | "loop" | "dismiss";

/** Named keys that edit in every text field, with any modifiers. */
const EDITING = /<(left|right|home|end|backspace|delete|insert)>$/;
const CLIPBOARD = /^[Cs]-(S-)?[acvxyz]$/i;

function bindingOf(
  { loop }: Minibuffer,
  maps: readonly Keymap[],
  { candidates }: KeyEvent,
): KeyBinding | undefined {
  return candidates
    .map((key) => keyBinding(maps, [key], loop.options))
    .find(({ type }) => type !== "unbound");
}

const commandOf = (binding: KeyBinding | undefined): string | undefined =>
  binding?.type === "command" ? binding.command : undefined;

export function routeOf(
  minibuffer: Minibuffer,
  press: KeyEvent,
  { isEmacs, hasSelection }: { readonly isEmacs: boolean; readonly hasSelection: boolean },
): Route {
  const { loop, maps } = minibuffer;
  const { key } = press;
  if (isWaiting(loop)) return "loop";
  const active = loop.activeMaps();
  // The application's own maps follow the minibuffer's.
  const own = active.slice(
    0,
    active.findLastIndex((map) => Object.values(maps).includes(map)) + 1 || undefined,
  );
  const binding = bindingOf(minibuffer, own, press);
  const command = commandOf(binding);
  if (key === "<escape>") return command && command !== "exit-minibuffer" ? "loop" : "dismiss";
  const isClipboard = press.candidates.some((each) => CLIPBOARD.test(each));
  // Text that is typed while a completion is on its way has to wait its turn.
  if (loop.getSnapshot().busy && isPlain(key)) return "loop";
  if (binding) {
    const isEditing =
      command !== undefined && command === commandOf(bindingOf(minibuffer, [maps.editing], press));
    return isEditing && (!isEmacs || isPlain(key) || EDITING.test(key)) ? "field" : "loop";
  }
  if (!isEmacs || isPlain(key) || EDITING.test(key)) return "field";
  if (isClipboard && (hasSelection || key !== "C-x")) return "field";
  return bindingOf(minibuffer, active, press) ? "loop" : "field";
}
