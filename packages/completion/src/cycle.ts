import { listCompletions } from "./complete.js";
import { withoutIgnored } from "./extend.js";
import { shortestFirst } from "./flex/rank.js";
import { type CompletionOptions, completionMetadata } from "./metadata.js";
import type { Collection } from "./types.js";

/** Candidates to put one after another in place of the text from `start` to `end`. */
export interface CompletionCycle {
  readonly start: number;
  readonly end: number;
  readonly candidates: readonly string[];
}

/** The matches in cycling order, or `undefined` if there are none or more than the cycle threshold. */
export function cycleCompletions<Value>(
  text: string,
  collection: Collection<Value>,
  options: CompletionOptions<Value> = {},
): CompletionCycle | undefined {
  const metadata = completionMetadata(text, collection, options);
  const threshold = metadata.cycleThreshold ?? options.cycleThreshold ?? 0;
  if (threshold === 0) return undefined;
  const { start, end, matches } = listCompletions(text, collection, { ...options, limit: Infinity });
  const texts = matches.map((match) => match.text);
  const wanted = withoutIgnored(texts, metadata.ignored);
  if (wanted.length === 0 || wanted.length > threshold) return undefined;
  const isRanked = matches[0]?.score !== undefined;
  const candidates =
    metadata.cycleSort?.([...wanted]) ?? (isRanked ? wanted : shortestFirst(wanted.toSorted()));
  return { start, end, candidates };
}
