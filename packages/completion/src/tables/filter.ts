import { boundariesOf, toTable } from "../collection.js";
import type { Collection, CompletionTable, TableOptions } from "../types.js";
import { tableInTurn } from "./combine.js";

/** A table that changes the options on their way to another. */
function withOptions<Value>(
  table: CompletionTable<Value>,
  change: (options: TableOptions<Value>) => TableOptions<Value>,
): CompletionTable<Value> {
  return {
    try: (text, options) => table.try(text, change(options)),
    all: (text, options) => table.all(text, change(options)),
    test: (text, options) => table.test(text, change(options)),
    boundaries: (text, suffix) => boundariesOf(table, text, suffix),
    metadata: (text) => table.metadata?.(text) ?? {},
    unquoted(text) {
      const inner = table.unquoted?.(text);
      return inner && { ...inner, table: withOptions(inner.table, change) };
    },
  };
}

/** A table that ignores case whatever the caller asks, or with `ignoreCase: false` never does. */
export function caseFoldTable<Value>(
  collection: Collection<Value>,
  { ignoreCase = true }: { readonly ignoreCase?: boolean } = {},
): CompletionTable<Value> {
  const table = withOptions(toTable(collection), (options) => ({ ...options, ignoreCase }));
  return { ...table, metadata: (text) => ({ ...table.metadata?.(text), ignoreCase }) };
}

/**
 * Keeps the candidates that `predicate` accepts. With `strict: false` the predicate is only a
 * preference: when it leaves no match, the others are offered.
 */
export function tableWithPredicate<Value>(
  collection: Collection<Value>,
  predicate: (candidate: string, value: Value) => boolean,
  { strict = true }: { readonly strict?: boolean } = {},
): CompletionTable<Value> {
  const table = toTable(collection);
  const narrowed = withOptions(table, (options) => ({
    ...options,
    predicate: (candidate, value) =>
      predicate(candidate, value) && (options.predicate?.(candidate, value) ?? true),
  }));
  return strict ? narrowed : tableInTurn([narrowed, table]);
}
