import { candidateFilter, toTable } from "../collection.js";
import type { Collection, CompletionMetadata, CompletionTable, TableOptions } from "../types.js";
import { buildIndex } from "./bit-index.js";
import { type IndexSearch, indexSearch } from "./bit-search.js";
import type { FlexMatcher } from "./matcher.js";
import type { Ranking } from "./rank.js";

interface FlexSearch<Value> {
  flexSearch(matcher: FlexMatcher, options: TableOptions<Value> & { readonly limit: number }): Ranking;
}

export function hasFlexSearch(table: CompletionTable): table is CompletionTable & FlexSearch<unknown> {
  return "flexSearch" in table;
}

/** The collection's candidates, each with its first value. */
function snapshot<Value>(collection: Collection<Value>): Map<string, Value> {
  const values = new Map<string, Value>();
  const record = (candidate: string, value?: Value): boolean => {
    if (!values.has(candidate)) values.set(candidate, value as Value);
    return false;
  };
  // The predicate sees the values; a programmed table that pays it no heed returns its candidates.
  for (const candidate of toTable(collection).all("", { predicate: record })) record(candidate);
  return values;
}

/**
 * A copy of a large collection, indexed so that flex is fast. The results are those of the collection
 * itself. Give the `ignoreCase` that searches will use: the other index is built on first use.
 */
export function preparedTable<Value>(
  collection: Collection<Value>,
  options: { readonly ignoreCase?: boolean; readonly metadata?: CompletionMetadata } = {},
): CompletionTable<Value> {
  const values = snapshot(collection);
  const names = [...values.keys()];
  const searches = new Map<boolean, IndexSearch>();
  const searchFor = (ignoreCase = false): IndexSearch => {
    const search = searches.get(ignoreCase) ?? indexSearch(buildIndex(names, ignoreCase));
    searches.set(ignoreCase, search);
    return search;
  };
  const flexSearch: FlexSearch<Value>["flexSearch"] = (matcher, request) => {
    const filter = candidateFilter(request);
    const accepts = filter && ((name: string): boolean => filter(name, values.get(name) as Value));
    if (matcher.query !== "") return searchFor(request.ignoreCase)(matcher, request.limit, accepts);
    const candidates = accepts ? names.filter(accepts) : names;
    return { candidates, total: candidates.length };
  };
  searchFor(options.ignoreCase);
  const table = { ...toTable(values), metadata: (): CompletionMetadata => options.metadata ?? {} };
  // Not enumerable, so that a table spread from this one with another `all` does not inherit it.
  return Object.defineProperty(table, "flexSearch", { value: flexSearch });
}
