import { withoutIgnored } from "../extend.js";
import { fillPattern } from "./fill.js";
import { type Pattern, patternMatcher } from "./pattern.js";
import {
  type CompleteResult,
  type CompletionStyle,
  candidatesAfter,
  type Field,
  fieldAtPoint,
  joinRanges,
  replaceField,
  type StyleMatches,
  type StyleRequest,
} from "./style.js";

/** The candidates that match a pattern, and the stretch of text that they would replace. */
export interface Search {
  readonly start: number;
  readonly end: number;
  readonly pattern: Pattern;
  readonly candidates: readonly string[];
}

/** The candidates that match `pattern`, for the field that follows `context`. */
export function matchesAfter(request: StyleRequest, context: string, pattern: Pattern): string[] {
  const match = patternMatcher(pattern, request.ignoreCase);
  return candidatesAfter(request, context, pattern[0]?.literal).filter(match);
}

/** Matches the field at point against the pattern that it stands for. */
export function searchField(request: StyleRequest, toPattern: (field: Field) => Pattern): Search {
  const field = fieldAtPoint(request);
  const pattern = toPattern(field);
  const candidates = matchesAfter(request, request.text.slice(0, field.start), pattern);
  return { start: field.start, end: field.end, pattern, candidates };
}

export function trySearch(request: StyleRequest, search: Search): CompleteResult {
  const { text, ignoreCase } = request;
  const candidates = withoutIgnored(search.candidates, request.ignored);
  if (candidates.length === 0) return { type: "none" };
  const field = text.slice(search.start, search.end);
  if (candidates.every((candidate) => candidate === field)) return { type: "sole" };
  const filled = fillPattern(search.pattern, candidates, ignoreCase);
  return replaceField(request, search, filled.text, filled.point);
}

export function listSearch(request: StyleRequest, { start, end, pattern, candidates }: Search): StyleMatches {
  const match = patternMatcher(pattern, request.ignoreCase);
  return { start, end, candidates, explain: (candidate) => ({ ranges: joinRanges(match(candidate) ?? []) }) };
}

export function patternStyle(name: string, search: (request: StyleRequest) => Search): CompletionStyle {
  return {
    name,
    try: (request) => trySearch(request, search(request)),
    all: (request) => listSearch(request, search(request)),
  };
}
