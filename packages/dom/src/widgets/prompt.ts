import type { Minibuffer } from "@keybook/minibuffer";
import { keyContext } from "./context/create.js";
import type { KeyContext } from "./context/types.js";
import { isEmacsEditing, showPrompts } from "./prompt/show.js";

export interface AttachPromptOptions {
  /**
   * With `native`, the field keeps the platform's editing keys, and the application's shortcuts rest. With
   * `emacs`, `C-a`, `C-k` and the like edit, and the loop's other chords work too. Default: `emacs` if the
   * loop takes Escape as Meta.
   */
  readonly editing?: "native" | "emacs";
}

/**
 * Shows every prompt of a minibuffer in a modal dialog, which feeds its loop by itself. The focus is back where
 * it was before the reader's promise settles.
 * @param context Default: one made from the minibuffer's loop.
 * @returns a function that stops this, and cancels any open prompt.
 */
export function attachPrompt(
  minibuffer: Minibuffer,
  context: KeyContext = keyContext({ loop: minibuffer.loop }),
  { editing }: AttachPromptOptions = {},
): () => void {
  return showPrompts(minibuffer, context, isEmacsEditing(minibuffer, editing));
}
