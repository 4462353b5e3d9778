import type { Minibuffer } from "@keybook/minibuffer";
import { openView, type View } from "./prompt/view.js";
import { keyContext } from "./shared/context.js";
import type { KeyContext } from "./shared/context-types.js";
import { together } from "./shared/dom.js";
import { batched } from "./shared/follow.js";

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
  { editing = minibuffer.loop.options.escapeAsMeta ? "emacs" : "native" }: AttachPromptOptions = {},
): () => void {
  let shown: { readonly id: number; readonly view: View } | undefined;

  function close(): void {
    shown?.view.close();
    shown = undefined;
  }

  function draw(): void {
    const snapshot = minibuffer.getSnapshot();
    if (snapshot?.id !== shown?.id) close();
    if (!snapshot) return;
    shown ??= { id: snapshot.id, view: openView(minibuffer, context, snapshot, editing === "emacs") };
    shown.view.draw(snapshot);
  }

  draw();
  return together(
    batched([minibuffer.subscribe, minibuffer.loop.subscribe, context.subscribe], draw),
    close,
    () => {
      for (let depth = minibuffer.getSnapshot()?.depth ?? 0; depth > 0; depth--) minibuffer.cancel();
    },
  );
}
