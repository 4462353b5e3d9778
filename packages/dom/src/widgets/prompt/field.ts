import type { Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import { readKeyboardEvent } from "../../input/keyboard.js";
import type { KeyContext } from "../context/types.js";
import { isComposing } from "../shared/layer.js";
import { routeOf } from "./route.js";

export interface FieldLink {
  /** Feeds the loop a key, if it is the loop's and not the field's. */
  onKey(event: KeyboardEvent): void;
  draw(snapshot: PromptSnapshot): void;
}

/** Keeps a real text field and the minibuffer's text the same, whichever of them is edited. */
export function linkField(
  input: HTMLInputElement,
  minibuffer: Minibuffer,
  context: KeyContext,
  isEmacs: boolean,
): FieldLink {
  const { loop } = minibuffer;
  /** What the field and the minibuffer last agreed on. */
  let known = { text: "", point: 0 };
  let isInComposition = false;

  function send(): void {
    const next = { text: input.value, point: input.selectionEnd ?? input.value.length };
    if (next.text === known.text && next.point === known.point) return;
    known = next;
    minibuffer.setText(next.text, next.point);
  }

  input.addEventListener("input", send);
  input.addEventListener("compositionstart", () => {
    isInComposition = true;
  });
  input.addEventListener("compositionend", () => {
    isInComposition = false;
    send();
  });

  return {
    onKey(event) {
      const press = readKeyboardEvent(event, { ...context.keyboard, optionAsMeta: isEmacs || undefined });
      if (!press || event.defaultPrevented || (event.key === "Escape" && isComposing(event))) return;
      const hasSelection = input.selectionStart !== input.selectionEnd;
      if (routeOf(minibuffer, press, { isEmacs, hasSelection }) !== "loop") return;
      event.preventDefault();
      send();
      loop.feed(press);
    },
    draw({ text, point }) {
      const isNew = text !== known.text || point !== known.point;
      if (!isNew || isInComposition || loop.getSnapshot().busy) return;
      known = { text, point };
      if (input.value !== text) input.value = text;
      input.setSelectionRange(point, point);
      if (point === text.length) input.scrollLeft = input.scrollWidth;
    },
  };
}
