import { boundariesOf } from "../collection.js";
import { type Part, type Pattern, patternOf } from "./pattern.js";
import {
  listSearch,
  matchesAfter,
  patternStyle,
  type Search,
  searchField,
  trySearch,
} from "./pattern-style.js";
import { type CompletionStyle, fieldAtPoint, type StyleRequest } from "./style.js";

const WORD_DELIMITERS = "-_./:| ";

/** Links that form a cycle make a tree endless, so abbreviated fields may stand for only so many. */
const MOST_EXPANSIONS = 10_000;

/** Each word may go on past what was typed of it, and `*` stands for anything. */
function wordParts(text: string): Part[] {
  return [...text].flatMap((character): Part[] => {
    if (character === "*") return [{ gap: "star" }];
    return WORD_DELIMITERS.includes(character) ? [{ gap: "open" }, character] : [character];
  });
}

function partsAroundPoint(before: string, after: string): Part[] {
  return [...wordParts(before), { gap: "point" }, ...wordParts(after)];
}

/** The matches for `pattern` under each of `paths`, which follow `context`, with their paths. */
function matchesUnder(request: StyleRequest, context: string, paths: string[], pattern: Pattern): string[] {
  return paths.flatMap((path) => matchesAfter(request, context + path, pattern).map((name) => path + name));
}

/**
 * Reads earlier fields as abbreviations too: backs up to the last field that has matches as it
 * stands, then follows every match forward again, one field at a time.
 */
function searchEarlierFields(request: StyleRequest, last: Search): Search {
  const { text, table } = request;
  // The caller's filters are about the final candidates, not the fields that lead to them.
  const unfiltered = { ...request, predicate: undefined, regexps: undefined };
  const passed: Pattern[] = [];
  const { before, after } = fieldAtPoint(request);
  const parts = [partsAroundPoint(before, after)];
  let start = last.start;
  let paths: string[] = [];
  while (paths.length === 0) {
    const context = text.slice(0, start);
    if (start === 0 || table.test(context, unfiltered) || table.all(context, unfiltered).length > 0)
      return last;
    const separator = start - 1;
    start = Math.min(boundariesOf(table, text.slice(0, separator)).start, separator);
    const words = wordParts(text.slice(start, separator));
    const pattern = patternOf(words);
    parts.push([...words, { gap: "open" }, text.charAt(separator)]);
    paths = matchesAfter(unfiltered, text.slice(0, start), pattern);
    if (paths.length === 0) passed.push(pattern);
  }
  const context = text.slice(0, start);
  const endsField = (path: string): boolean =>
    boundariesOf(table, context + path).start === context.length + path.length;
  for (const pattern of passed.reverse()) {
    paths = matchesUnder(unfiltered, context, paths.filter(endsField), pattern);
    if (paths.length > MOST_EXPANSIONS) return last;
  }
  return {
    start,
    end: last.end,
    pattern: patternOf(parts.reverse().flat()),
    candidates: matchesUnder(request, context, paths.filter(endsField), last.pattern),
  };
}

function searchWords(request: StyleRequest): Search {
  const search = searchField(request, ({ before, after }) => patternOf(partsAroundPoint(before, after)));
  return search.candidates.length > 0 ? search : searchEarlierFields(request, search);
}

/** Completes each word and each field separately: `em-l-m`, `/u/sh/d`. A `*` stands for anything. */
export const partialCompletionStyle: CompletionStyle = /* @__PURE__ */ patternStyle(
  "partial-completion",
  searchWords,
);

/** The request with a separator between the initials, or `undefined` if the text is not initials. */
function spellOut(request: StyleRequest): StyleRequest | undefined {
  const { start } = fieldAtPoint({ ...request, point: request.text.length });
  const context = request.text.slice(0, start);
  const initials = [...request.text.slice(start)];
  if (initials.length === 0 || initials.some((initial) => WORD_DELIMITERS.includes(initial)))
    return undefined;
  // Straight after the first separator, as in `/usd`, each initial stands for a field.
  const isRoot = start > 0 && boundariesOf(request.table, context.slice(0, -1)).start === 0;
  const text = context + initials.join(isRoot ? context.slice(-1) : "-");
  return { ...request, text, point: text.length };
}

/** Each character begins a word: `lch` matches `list-command-history`. */
export const initialsStyle: CompletionStyle = {
  name: "initials",
  try(request) {
    const spelt = spellOut(request);
    if (!spelt) return { type: "none" };
    const result = trySearch(spelt, searchWords(spelt));
    const changed = result.type === "sole" && spelt.text !== request.text;
    return changed ? { type: "completed", text: spelt.text, point: spelt.point } : result;
  },
  all(request) {
    const spelt = spellOut(request);
    const search = spelt ? searchWords(spelt) : { start: 0, pattern: [], candidates: [] };
    return listSearch(request, { ...search, end: request.text.length });
  },
};
