import { extend, withoutIgnored } from "../extend.js";
import { fold, unique } from "../text.js";
import type { Range } from "../types.js";
import {
  type CompletionStyle,
  candidatesAfter,
  fieldAtPoint,
  joinRanges,
  replaceField,
  type StyleMatches,
  type StyleRequest,
} from "./style.js";

/** Given the field's text, returns a test that gives a candidate's matching ranges, or `undefined`. */
export type Matcher = (
  field: string,
  options: { readonly ignoreCase: boolean },
) => (candidate: string) => readonly Range[] | undefined;

/**
 * Makes a style from a matcher. Completing gives the sole match, or what all the matches begin with
 * if that still matches; otherwise it leaves the text alone.
 */
export function matcherStyle(name: string, matcher: Matcher): CompletionStyle {
  function search(request: StyleRequest): StyleMatches & { matches(candidate: string): boolean } {
    const { start, end, before, after } = fieldAtPoint(request);
    const match = matcher(before + after, { ignoreCase: request.ignoreCase ?? false });
    const matches = (candidate: string): boolean => match(candidate) !== undefined;
    const candidates = candidatesAfter(request, request.text.slice(0, start)).filter(matches);
    const explain: StyleMatches["explain"] = (candidate) => ({ ranges: joinRanges(match(candidate) ?? []) });
    return { start, end, candidates, explain, matches };
  }
  return {
    name,
    all: search,
    try(request) {
      const { text, point, ignoreCase } = request;
      const found = search(request);
      const candidates = unique(withoutIgnored(found.candidates, request.ignored));
      if (candidates.length === 0) return { type: "none" };
      if (candidates.length === 1 && candidates[0] === text.slice(found.start, found.end))
        return { type: "sole" };
      const shared = extend("", candidates, ignoreCase);
      return found.matches(shared)
        ? replaceField(request, found, shared)
        : { type: "completed", text, point };
    },
  };
}

/** A match has each of the space-separated words somewhere, in any order. */
export const wordsStyle: CompletionStyle = /* @__PURE__ */ matcherStyle("words", (field, { ignoreCase }) => {
  const words = fold(field, ignoreCase).match(/\S+/g) ?? [];
  return (candidate) => {
    const text = fold(candidate, ignoreCase);
    const ranges: Range[] = [];
    for (const word of words) {
      const start = text.indexOf(word);
      if (start < 0) return undefined;
      ranges.push([start, start + word.length]);
    }
    return ranges;
  };
});
