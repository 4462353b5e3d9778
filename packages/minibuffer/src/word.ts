import { type Collection, type CompleteResult, type CompletionOptions, complete } from "@keybook/completion";
import type { Line } from "./change.js";
import { WORD } from "./text.js";

/** The length of the shortest beginning of `text` that has the characters of `typed` in order. */
function reach(typed: string, text: string): number | undefined {
  let end = 0;
  for (const character of typed.toLowerCase()) {
    const found = text.toLowerCase().indexOf(character, end);
    if (found < 0) return undefined;
    end = found + character.length;
  }
  return end;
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
    const separated = [" ", "-"]
      .map((separator) => complete(before + separator + after, collection, { ...options, point: point + 1 }))
      .find(({ type }) => type === "completed");
    result = separated ?? result;
  }
  if (result.type !== "completed" || result.text.length <= text.length) return result;

  const start = reach(before, result.text.slice(0, result.point));
  if (start === undefined) return result;
  const [word] = result.text.slice(start).matchAll(WORD);
  const wordEnd = start + (word?.index === 0 ? word[0].length : 0);
  const [next = ""] = result.text.slice(wordEnd);
  const end = wordEnd + next.length;
  if (end >= result.point) return result;
  return { type: "completed", text: result.text.slice(0, end) + result.text.slice(result.point), point: end };
}
