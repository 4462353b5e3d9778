import { fold } from "../text.js";
import type { MatchDetail, Range } from "../types.js";
import { jumpCost } from "./cost.js";

/** One query, ready to be tried on many candidates. */
export interface FlexMatcher {
  /** The query, case-folded if case is ignored. */
  readonly query: string;
  matches(candidate: string): boolean;
  /** The cost of the best way to match, from 0 up; `Infinity` if there is none. */
  cost(candidate: string): number;
  explain(candidate: string): MatchDetail;
}

/** The cheapest way to match the query up to one character, with that character at this place. */
interface Step {
  readonly start: number;
  readonly end: number;
  readonly cost: number;
  readonly previous: Step | undefined;
}

function cheaper(best: Step | undefined, step: Step): Step {
  return best && best.cost <= step.cost ? best : step;
}

/** The steps for each place that `character` can take after one of `earlier`, which are in order. */
function nextSteps(candidate: string, folded: string, character: string, earlier: readonly Step[]): Step[] {
  const steps: Step[] = [];
  let passed = 0;
  let best: Step | undefined;
  let nearest: Step | undefined;
  let start = folded.indexOf(character, earlier[0]?.end);
  for (; start >= 0; start = folded.indexOf(character, start + 1)) {
    for (let step = earlier[passed]; step && step.end <= start; step = earlier[++passed]) {
      best = cheaper(best, step);
      nearest = step;
    }
    const jumped = (best?.cost ?? 0) + jumpCost(candidate, start, !best);
    const run = nearest?.end === start && nearest.cost <= jumped ? nearest : undefined;
    steps.push({ start, end: start + character.length, cost: run?.cost ?? jumped, previous: run ?? best });
  }
  return steps;
}

function rangesOf(last: Step): Range[] {
  const ranges: Range[] = [];
  let { end } = last;
  for (let step: Step | undefined = last; step; step = step.previous) {
    if (step.previous?.end === step.start) continue;
    ranges.push([step.start, end]);
    end = step.previous?.end ?? 0;
  }
  return ranges.reverse();
}

/** Finds the best match in time proportional to the query's length times the candidate's. */
export function flexMatcher(text: string, ignoreCase: boolean): FlexMatcher {
  const query = fold(text, ignoreCase);
  const characters = [...query];

  function lastStep(candidate: string): Step | undefined {
    const folded = fold(candidate, ignoreCase);
    let steps: Step[] = [];
    for (const character of characters) {
      steps = nextSteps(candidate, folded, character, steps);
      if (steps.length === 0) break;
    }
    return steps.reduce<Step | undefined>(cheaper, undefined);
  }

  return {
    query,
    matches(candidate) {
      const folded = fold(candidate, ignoreCase);
      let end = 0;
      for (const character of characters) {
        const start = folded.indexOf(character, end);
        if (start < 0) return false;
        end = start + character.length;
      }
      return true;
    },
    cost: (candidate) => lastStep(candidate)?.cost ?? Infinity,
    explain(candidate) {
      const last = lastStep(candidate);
      if (!last) return { ranges: [] };
      // The unmatched share is below 1, so length only decides between equal costs.
      const unmatched = 1 - query.length / candidate.length;
      return { ranges: rangesOf(last), score: 1 / (1 + last.cost + unmatched) };
    },
  };
}
