import {
  basicStyle,
  type Collection,
  type CompleteResult,
  type CompletionOptions,
  complete,
  emacs22Style,
} from "@keybook/completion";
import type { Line } from "./change.js";
import { WORD } from "./text.js";

/** Where what was typed ends in its completion: after the last copy of the longest ending that is there. */
function reach(typed: string, completed: string): number {
  for (let start = 0; start < typed.length; start++) {
    const found = completed.toLowerCase().lastIndexOf(typed.slice(start).toLowerCase());
    if (found >= 0) return found + typed.length - start;
  }
  return 0;
}

/**
 * Completes up to and including the next character that is no part of a word. Where nothing can be added,
 * it tries a space and then a hyphen.
 */
export function completeWord<Value>(
  { text, point }: Line,
  collection: Collection<Value>,
  options: CompletionOptions<Value>,
): CompleteResult {
  const [before, after] = [text.slice(0, point), text.slice(point)];
  let result = complete(text, collection, { ...options, point });
  if (result.type === "completed" && result.text.length === text.length) {
    // Partial completion would find a place for a separator in almost anything.
    const styles = (options.styles ?? [basicStyle, emacs22Style]).filter(
      ({ name }) => name !== "partial-completion",
    );
    const separated = [" ", "-"]
      .map((separator) =>
        complete(before + separator + after, collection, { ...options, styles, point: point + 1 }),
      )
      .find(({ type }) => type === "completed");
    result = separated ?? result;
  }
  if (result.type !== "completed" || result.text.length <= text.length) return result;

  // A completion that has taken in the text after point cannot be cut short without losing that text.
  const head = result.text.slice(0, result.point);
  if (before === "" || result.text !== head + after) return result;
  const start = reach(before, head);
  const [word] = head.slice(start).matchAll(WORD);
  const wordEnd = start + (word?.index === 0 ? word[0].length : 0);
  const [next = ""] = head.slice(wordEnd);
  const end = wordEnd + next.length;
  return { type: "completed", text: head.slice(0, end) + after, point: end };
}
