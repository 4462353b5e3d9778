import { fold } from "../text.js";
import type { Range } from "../types.js";

/**
 * Every gap matches any text. They differ in what completion fills in, and where it leaves point:
 * `open` is an ordinary gap, `lead` comes before the first typed character, `point` is at the cursor,
 * and `star` was typed as `*`.
 */
export type Gap = "open" | "lead" | "point" | "star";

/** Literal text, and the gap that follows it. */
export interface Segment {
  readonly literal: string;
  readonly gap: Gap;
}

/** A candidate begins with the first segment. The last segment's gap runs to the candidate's end. */
export type Pattern = readonly Segment[];

export type Part = string | { readonly gap: Gap };

/** Builds a pattern from literals and gaps in any order. Of gaps that touch, the first counts. */
export function patternOf(parts: readonly Part[]): Pattern {
  const segments: Segment[] = [];
  let literal = "";
  let gap: Gap | undefined;
  for (const part of parts) {
    if (typeof part !== "string") gap ??= part.gap;
    else if (gap === undefined) literal += part;
    else if (part !== "") {
      segments.push({ literal, gap });
      literal = part;
      gap = undefined;
    }
  }
  return [...segments, { literal, gap: "open" }];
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
