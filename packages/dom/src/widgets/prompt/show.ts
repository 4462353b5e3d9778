import { Quit } from "@keybook/commands";
import type { Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import { on } from "../../input/on.js";
import type { KeyContext } from "../context/types.js";
import { together } from "../shared/dom.js";
import { batched } from "../shared/follow.js";
import { openView, type View } from "./view.js";

export const isEmacsEditing = ({ loop }: Minibuffer, editing?: "native" | "emacs"): boolean =>
  editing ? editing === "emacs" : !!loop.options.escapeAsMeta;

/** A loop takes a cancelled prompt in its stride, but a plain handler of a key or a click has nobody to catch it. */
function excuseQuit(event: PromiseRejectionEvent): void {
  if (!(event.reason instanceof Quit)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Keeps a dialog open for the innermost prompt, until the function that it returns is called. `openOwn` may give
 * a prompt another dialog than the usual one.
 */
export function showPrompts(
  minibuffer: Minibuffer,
  context: KeyContext,
  isEmacs: boolean,
  openOwn?: (snapshot: PromptSnapshot) => View | undefined,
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
    shown ??= {
      id: snapshot.id,
      view: openOwn?.(snapshot) ?? openView(minibuffer, context, snapshot, isEmacs),
    };
    shown.view.draw(snapshot);
  }

  draw();
  return together(
    batched([minibuffer.subscribe, minibuffer.loop.subscribe, context.subscribe], draw),
    globalThis.window && on(window, "unhandledrejection", excuseQuit, { capture: true }),
    close,
    () => {
      for (let depth = minibuffer.getSnapshot()?.depth ?? 0; depth > 0; depth--) minibuffer.cancel();
    },
  );
}
