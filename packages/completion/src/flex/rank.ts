import { unique } from "../text.js";
import type { FlexMatcher } from "./matcher.js";

export interface Ranking {
  /** The best matches, best first. For an empty query, every candidate in the table's order. */
  readonly candidates: readonly string[];
  readonly total: number;
}

/** Keeps the `limit` cheapest candidates. Of equal ones, the first offered wins. */
export class Shortlist {
  /** A candidate that costs this much or more cannot get in. */
  bar: number;
  readonly #limit: number;
  /** By cost, which is a small whole number. */
  readonly #candidates: (string[] | undefined)[] = [];
  /** How many cost less than `bar`. */
  #count = 0;

  constructor(limit: number) {
    this.#limit = limit;
    this.bar = limit > 0 ? Infinity : 0;
  }

  offer(candidate: string, cost: number): void {
    if (cost >= this.bar) return;
    const lists = this.#candidates;
    if (!lists[cost]?.push(candidate)) lists[cost] = [candidate];
    this.#count++;
    while (this.#count >= this.#limit) {
      this.bar = Math.min(this.bar, lists.length) - 1;
      this.#count -= lists[this.bar]?.length ?? 0;
    }
  }

  best(): string[] {
    const best: string[] = [];
    for (const list of this.#candidates) {
      for (const candidate of list ?? []) if (best.length < this.#limit) best.push(candidate);
    }
    return best;
  }
}

export function shortestFirst(candidates: readonly string[]): string[] {
  return candidates.toSorted((first, second) => first.length - second.length);
}

/** Ranks by looking at every candidate. `preparedTable` gives the same answer sooner. */
export function rankCandidates(candidates: readonly string[], matcher: FlexMatcher, limit: number): Ranking {
  const matches = unique(candidates.filter(matcher.matches));
  if (matcher.query === "") return { candidates: matches, total: matches.length };
  const shortlist = new Shortlist(limit);
  for (const candidate of shortestFirst(matches)) {
    if (shortlist.bar === 0) break;
    shortlist.offer(candidate, matcher.cost(candidate));
  }
  return { candidates: shortlist.best(), total: matches.length };
}
