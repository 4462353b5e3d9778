import { boundariesOf, toTable } from "../collection.js";
import { startsWith } from "../text.js";
import type { Collection, CompletionTable } from "../types.js";

/**
 * A table whose candidates are computed from the text at each call. Those that do not match are
 * filtered out. Styles pass only the part of the text that every match begins with: none, for flex.
 */
export function dynamicTable<Value>(compute: (text: string) => Collection<Value>): CompletionTable<Value> {
  return {
    try: (text, options) => toTable(compute(text)).try(text, options),
    all: (text, options) => toTable(compute(text)).all(text, options),
    test: (text, options) => toTable(compute(text)).test(text, options),
  };
}

/** Like `dynamicTable`, but the last result is reused for as long as the text only grows. */
export function tableWithCache<Value>(
  compute: (text: string) => Collection<Value>,
  options: { readonly ignoreCase?: boolean } = {},
): CompletionTable<Value> {
  let last: { text: string; collection: Collection<Value> } | undefined;
  return dynamicTable((text) => {
    if (!last || !startsWith(text, last.text, options.ignoreCase)) last = { text, collection: compute(text) };
    return last.collection;
  });
}

/** A table that is made once, when it is first needed. */
export function lazyTable<Value>(make: () => Collection<Value>): CompletionTable<Value> {
  let made: CompletionTable<Value> | undefined;
  const table = (): CompletionTable<Value> => {
    made ??= toTable(make());
    return made;
  };
  return {
    ...dynamicTable(table),
    boundaries: (text, suffix) => boundariesOf(table(), text, suffix),
    metadata: (text) => table().metadata?.(text) ?? {},
    unquoted: (text) => table().unquoted?.(text),
  };
}
