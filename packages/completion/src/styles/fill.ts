import { extend } from "../extend.js";
import { commonSuffix } from "../text.js";
import { type Gap, type Pattern, patternMatcher, type Segment } from "./pattern.js";

/** A segment after filling: text, the gap if the candidates differ there, more text. */
interface Filled {
  readonly head: string;
  readonly gap: Gap | undefined;
  readonly tail: string;
}

/** For each segment, what its literal and gap cover in each candidate. */
function coveredTexts(pattern: Pattern, candidates: readonly string[], ignoreCase: boolean): string[][] {
  const match = patternMatcher(pattern, ignoreCase);
  const covered = pattern.map((): string[] => []);
  for (const candidate of candidates) {
    match(candidate)?.forEach(([start], index, places) => {
      covered[index]?.push(candidate.slice(start, places[index + 1]?.[0]));
    });
  }
  return covered;
}

function fillSegment({ literal, gap }: Segment, texts: readonly string[], ignoreCase: boolean): Filled {
  const head = extend(literal, texts, ignoreCase);
  const isSettled = texts.every((text) => text === texts[0]);
  if (isSettled) return { head, gap: undefined, tail: "" };
  // Before the first typed character, only text that touches it is filled in.
  const kept = gap === "lead" ? literal : head;
  const rests = texts.map((text) => text.slice(kept.length));
  const tail = gap === "open" ? "" : commonSuffix(rests, ignoreCase);
  return { head: kept, gap, tail };
}

/**
 * Fills the pattern's gaps with what all the candidates share there. Point goes where typing is most
 * use: it stays if the candidates still differ there, else moves to the last place where they do.
 */
export function fillPattern(
  pattern: Pattern,
  candidates: readonly string[],
  ignoreCase = false,
): { readonly text: string; readonly point: number } {
  const covered = coveredTexts(pattern, candidates, ignoreCase);
  const lastAt: Partial<Record<Gap, number>> = {};
  let text = "";
  pattern.forEach((segment, index) => {
    const { head, gap, tail } = fillSegment(segment, covered[index] ?? [], ignoreCase);
    text += head;
    if (gap === "star") text += "*";
    if (gap) lastAt[gap] = text.length;
    text += tail;
  });
  return { text, point: lastAt.point ?? lastAt.open ?? lastAt.star ?? text.length };
}
