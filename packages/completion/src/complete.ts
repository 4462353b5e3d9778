import { toTable } from "./collection.js";
import { type CompletionOptions, completionMetadata } from "./metadata.js";
import { partialCompletionStyle } from "./styles/partial.js";
import { basicStyle, emacs22Style } from "./styles/prefix.js";
import { withUnquoting } from "./styles/quoted.js";
import type { CompleteResult, CompletionStyle, StyleRequest } from "./styles/style.js";
import { unique } from "./text.js";
import type { Collection, CompletionMetadata, MatchDetail } from "./types.js";

export interface CompletionMatch extends MatchDetail {
  readonly text: string;
}

/** Matches, each of which could replace the text from `start` to `end`. */
export interface CompletionList {
  readonly start: number;
  readonly end: number;
  readonly matches: readonly CompletionMatch[];
  /** How many there are, including those beyond the limit. */
  readonly total: number;
  /** The name of the style that matched, if any did. */
  readonly style: string | undefined;
  readonly metadata: CompletionMetadata;
}

export interface ListOptions<Value = unknown> extends CompletionOptions<Value> {
  /** Return at most this many: the best, if the style ranks. Default: all. */
  readonly limit?: number | undefined;
}

interface Plan {
  readonly request: StyleRequest;
  readonly styles: readonly CompletionStyle[];
  readonly metadata: CompletionMetadata;
}

function plan<Value>(text: string, collection: Collection<Value>, options: ListOptions<Value>): Plan {
  const { point = text.length, limit = Infinity, predicate, regexps } = options;
  if (!Number.isInteger(point) || point < 0 || point > text.length) {
    throw new RangeError(`point is ${point}, but must be a whole number from 0 to ${text.length}`);
  }
  if (limit < 0 || Math.floor(limit) !== limit) {
    throw new RangeError(`limit is ${limit}, but must be a whole number from 0 up`);
  }
  const table = toTable(collection);
  const metadata = completionMetadata(text, table, options);
  const general = options.styles ?? [basicStyle, partialCompletionStyle, emacs22Style];
  const { ignoreCase = options.ignoreCase, ignored } = metadata;
  return {
    request: { text, point, table, limit, ignoreCase, ignored, regexps, predicate } as StyleRequest,
    styles: [...new Set([...(metadata.styles ?? []), ...general])].map(withUnquoting),
    metadata,
  };
}

/** What TAB should do: the new text and point, from the first style that has a match. */
export function complete<Value>(
  text: string,
  collection: Collection<Value>,
  options: CompletionOptions<Value> = {},
): CompleteResult {
  const { request, styles } = plan(text, collection, options);
  for (const style of styles) {
    const result = style.try(request);
    if (result.type !== "none") return result;
  }
  return { type: "none" };
}

/** The matches of the first style that has any, without repeats and in the order to show them. */
export function listCompletions<Value>(
  text: string,
  collection: Collection<Value>,
  options: ListOptions<Value> = {},
): CompletionList {
  const { request, styles, metadata } = plan(text, collection, options);
  for (const style of styles) {
    const found = style.all(request);
    const candidates = found.total === undefined ? unique(found.candidates) : found.candidates;
    const total = found.total ?? candidates.length;
    if (total === 0) continue;
    const sorted = found.ranked ? candidates : (metadata.displaySort?.([...candidates]) ?? candidates);
    const matches = sorted.slice(0, request.limit).map((match) => ({ text: match, ...found.explain(match) }));
    return { start: found.start, end: found.end, matches, total, style: style.name, metadata };
  }
  return { start: request.point, end: request.point, matches: [], total: 0, style: undefined, metadata };
}
