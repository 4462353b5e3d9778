import { type KeyBinding, keyBinding } from "@keybook/keymap";
import { readKeyboardEvent } from "../../input/keyboard.js";
import type { KeyContext } from "../context/types.js";

/** Chords that a dialog's field or text has a use for: the clipboard, undoing, moving and deleting. */
const EDITING = /^[Cs]-(S-)?[acvxyz]$|<(left|right|up|down|home|end|backspace|delete|insert)>$/i;

/** What the application binds a press to, if that is a chord or a function key which a dialog has no use for. */
export function boundChord(context: KeyContext, event: KeyboardEvent): KeyBinding | undefined {
  const { candidates = [] } = readKeyboardEvent(event, context.keyboard) ?? {};
  const isChord = /^([CMs]-|(S-)?<f\d)/.test(candidates[0] ?? "");
  if (!isChord || candidates.some((key) => EDITING.test(key))) return undefined;
  return candidates
    .map((key) => keyBinding(context.maps(), [key], context.options))
    .find(({ type }) => type !== "unbound");
}
