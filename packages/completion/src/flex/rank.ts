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
  readonly #entries: { readonly candidate: string; readonly cost: number }[] = [];

  constructor(limit: number) {
    this.#limit = limit;
    this.bar = limit > 0 ? Infinity : 0;
  }

  offer(candidate: string, cost: number): void {
    if (cost >= this.bar) return;
    if (this.#entries.push({ candidate, cost }) >= 2 * this.#limit) this.#trim();
  }

  best(): string[] {
    this.#trim();
    return this.#entries.map(({ candidate }) => candidate);
  }

  #trim(): void {
    this.#entries.sort((first, second) => first.cost - second.cost).splice(this.#limit);
    this.bar = this.#entries[this.#limit - 1]?.cost ?? this.bar;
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
