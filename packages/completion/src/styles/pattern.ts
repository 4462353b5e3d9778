import { fold } from "../text.js";
import type { Range } from "../types.js";

/**
 * Every gap matches any text. They differ in what completion fills in, and where it leaves point:
 * `open` is an ordinary gap, `lead` comes before the first typed character, `point` is at the cursor,
 * and `star` was typed as `*`.
 */
export type Gap = "open" | "lead" | "point" | "star";

/** Literal text, and the gaps that follow it. */
export interface Segment {
  readonly literal: string;
  readonly gaps: readonly Gap[];
}

/** A candidate begins with the first segment. The last segment's gap runs to the candidate's end. */
export type Pattern = readonly Segment[];

/** Builds a pattern from literals and gaps in any order. */
export function patternOf(parts: readonly (string | { readonly gap: Gap })[]): Pattern {
  let last = { literal: "", gaps: [] as Gap[] };
  const segments = [last];
  for (const part of parts) {
    if (typeof part !== "string") last.gaps.push(part.gap);
    else if (last.gaps.length === 0) last.literal += part;
    else if (part !== "") {
      last = { literal: part, gaps: [] };
      segments.push(last);
    }
  }
  last.gaps = ["open"];
  return segments;
}

/**
 * A function that finds the pattern's literals in a candidate. Each takes the earliest place left to
 * it, which can never rule out a later one, so nothing is tried twice.
 */
export function patternMatcher(
  pattern: Pattern,
  ignoreCase: boolean | undefined,
): (candidate: string) => Range[] | undefined {
  const [first = "", ...others] = pattern.map(({ literal }) => fold(literal, ignoreCase));
  return (candidate) => {
    const text = fold(candidate, ignoreCase);
    if (!text.startsWith(first)) return undefined;
    const places: Range[] = [[0, first.length]];
    let end = first.length;
    for (const literal of others) {
      const start = text.indexOf(literal, end);
      if (start < 0) return undefined;
      end = start + literal.length;
      places.push([start, end]);
    }
    return places;
  };
}
