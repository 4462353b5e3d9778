import type { Minibuffer } from "@keybook/minibuffer";
import type { KeyContext } from "../shared/context-types.js";
import { together } from "../shared/dom.js";
import { batched } from "../shared/follow.js";
import type { RowKeys } from "./list.js";
import { openView, type View } from "./view.js";

/** Keeps a dialog open for the innermost prompt, until the function that it returns is called. */
export function showPrompts(
  minibuffer: Minibuffer,
  context: KeyContext,
  editing: "native" | "emacs" = minibuffer.loop.options.escapeAsMeta ? "emacs" : "native",
  rowKeys: RowKeys = (row) => row.keys,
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
      view: openView(minibuffer, context, snapshot, { isEmacs: editing === "emacs", rowKeys }),
    };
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
