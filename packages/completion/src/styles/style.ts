import { boundariesOf } from "../collection.js";
import type { CompletionTable, MatchDetail, Range, TableOptions } from "../types.js";

/** What a style is asked. Pass the request itself to the table's methods as their options. */
export interface StyleRequest extends TableOptions {
  readonly text: string;
  readonly point: number;
  readonly table: CompletionTable;
  /** How many candidates are wanted; possibly `Infinity`. A style is free to return more. */
  readonly limit: number;
  /** The `ignored` test of the metadata in force. */
  readonly ignored?: ((candidate: string) => boolean) | undefined;
}

/** What a style found: candidates, each of which could replace the text from `start` to `end`. */
export interface StyleMatches {
  readonly start: number;
  readonly end: number;
  readonly candidates: readonly string[];
  /** The number of matches, from a style that removes repeats itself and may stop at the limit. */
  readonly total?: number;
  /** Whether the candidates are in order of merit, best first. */
  readonly ranked?: boolean;
  /** Why a candidate matched. It is asked only about those that are shown. */
  explain(candidate: string): MatchDetail;
}

/** No candidate matches; the text is already the sole match; or the new text and point. */
export type CompleteResult =
  | { readonly type: "none" }
  | { readonly type: "sole" }
  | { readonly type: "completed"; readonly text: string; readonly point: number };

/** A rule for matching text to candidates. `matcherStyle` makes one from a single function. */
export interface CompletionStyle {
  readonly name: string;
  try(request: StyleRequest): CompleteResult;
  all(request: StyleRequest): StyleMatches;
}

/** The field around point, with its text on either side of point. */
export interface Field {
  readonly start: number;
  readonly end: number;
  readonly before: string;
  readonly after: string;
}

export function fieldAtPoint({ text, point, table }: StyleRequest): Field {
  const { start, end } = boundariesOf(table, text.slice(0, point), text.slice(point));
  return { start, end: point + end, before: text.slice(start, point), after: text.slice(point, point + end) };
}

/** The candidates that begin with `prefix`, for the field that follows `context`. */
export function candidatesAfter(request: StyleRequest, context: string, prefix = ""): readonly string[] {
  return request.table.all(context + prefix, request);
}

/** Puts `field` in place of the text from `start` to `end`, with point at `point` within it. */
export function replaceField(
  request: StyleRequest,
  { start, end }: { readonly start: number; readonly end: number },
  field: string,
  point: number = field.length,
): CompleteResult {
  const head = request.text.slice(0, start) + field;
  const rest = request.text.slice(end);
  // A candidate that ends its field brings its own separator, which the rest may already have.
  const endsField = field !== "" && boundariesOf(request.table, head).start === head.length;
  const doubled = endsField && rest[0] === field.at(-1);
  return { type: "completed", text: head + rest.slice(doubled ? 1 : 0), point: start + point };
}

/** Sorts ranges, drops the empty ones and joins those that touch. */
export function joinRanges(ranges: readonly Range[]): Range[] {
  const joined: [number, number][] = [];
  for (const [start, end] of ranges.toSorted((first, second) => first[0] - second[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) joined.push([start, end]);
  }
  return joined;
}
