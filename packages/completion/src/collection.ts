import { tryMatches, withoutIgnored } from "./extend.js";
import { startsWith } from "./text.js";
import type { Boundaries, Collection, CompletionTable, TableOptions } from "./types.js";

type PlainCollection<Value> = Exclude<Collection<Value>, CompletionTable<Value>>;

function isTable<Value>(collection: Collection<Value>): collection is CompletionTable<Value> {
  const { try: attempt, all, test } = collection as Partial<CompletionTable<Value>>;
  return typeof attempt === "function" && typeof all === "function" && typeof test === "function";
}

/** Visits each candidate with its value. Entries that have no string for a name are passed over. */
function forEachEntry<Value>(
  collection: PlainCollection<Value>,
  visit: (candidate: string, value: Value) => void,
): void {
  const entries = Symbol.iterator in collection ? collection : Object.entries(collection);
  for (const entry of entries as Iterable<unknown>) {
    if (typeof entry === "string") visit(entry, undefined as Value);
    else if (Array.isArray(entry) && typeof entry[0] === "string") visit(entry[0], entry[1]);
  }
}

/** The predicate and the regexps as one test, or `undefined` when there is nothing to test. */
export function candidateFilter<Value>(
  options: TableOptions<Value>,
): ((candidate: string, value: Value) => boolean) | undefined {
  const { predicate, regexps = [], ignoreCase } = options;
  if (regexps.length === 0) return predicate;
  const cased = regexps.map((regexp) =>
    ignoreCase && !regexp.ignoreCase ? new RegExp(regexp, `${regexp.flags}i`) : regexp,
  );
  // Unlike `test`, `search` keeps no position in a global regexp from one candidate to the next.
  return (candidate, value) =>
    cased.every((regexp) => candidate.search(regexp) >= 0) && (!predicate || predicate(candidate, value));
}

export function boundariesOf<Value>(
  table: Pick<CompletionTable<Value>, "boundaries">,
  text: string,
  suffix = "",
): Boundaries {
  return table.boundaries?.(text, suffix) ?? { start: 0, end: suffix.length };
}

/** Makes a table from `all` and whichever other methods are given; `try` and `test` follow from `all`. */
export function programmedTable<Value = unknown>(
  methods: Pick<CompletionTable<Value>, "all"> & Partial<CompletionTable<Value>>,
): CompletionTable<Value> {
  return {
    try(text, options) {
      const matches = withoutIgnored(methods.all(text, options), methods.metadata?.(text).ignored);
      return tryMatches(text, boundariesOf(methods, text).start, matches, options.ignoreCase);
    },
    test(text, options) {
      const length = text.length - boundariesOf(methods, text).start;
      return methods.all(text, options).some((candidate) => candidate.length === length);
    },
    ...methods,
  };
}

/** Any collection as a table. A plain collection is read afresh at each call, so it may change. */
export function toTable<Value>(collection: Collection<Value>): CompletionTable<Value> {
  if (typeof collection !== "object" || collection === null) {
    const given = collection === null ? "null" : typeof collection;
    throw new TypeError(`A collection must be an array, Map, Set, object or table, but this is ${given}`);
  }
  if (isTable(collection)) return collection;
  return programmedTable({
    all(text, options) {
      const accepts = candidateFilter(options);
      const matches: string[] = [];
      forEachEntry(collection, (candidate, value) => {
        if (!startsWith(candidate, text, options.ignoreCase)) return;
        if (!accepts || accepts(candidate, value)) matches.push(candidate);
      });
      return matches;
    },
  });
}
