import { boundariesOf, programmedTable, toTable } from "../collection.js";
import { startsWith } from "../text.js";
import type { Collection, CompletionTable, TryResult } from "../types.js";

function mapText(result: TryResult, change: (text: string) => string): TryResult {
  return result.type === "completed" ? { type: "completed", text: change(result.text) } : result;
}

/** A table in which the user types the prefix `typed` where the collection has `stored`. */
export function subvertedTable<Value>(
  collection: Collection<Value>,
  { typed, stored }: { readonly typed: string; readonly stored: string },
): CompletionTable<Value> {
  const table = toTable(collection);
  const translate = (text: string): string => stored + text.slice(typed.length);
  return {
    try(text, options) {
      if (!startsWith(text, typed, options.ignoreCase)) return { type: "none" };
      return mapText(table.try(translate(text), options), (found) => typed + found.slice(stored.length));
    },
    all(text, options) {
      if (!startsWith(text, typed, options.ignoreCase)) return [];
      const hidden = Math.max(0, stored.length - boundariesOf(table, translate(text)).start);
      return table.all(translate(text), options).map((candidate) => candidate.slice(hidden));
    },
    test: (text, options) =>
      startsWith(text, typed, options.ignoreCase) && table.test(translate(text), options),
    boundaries(text, suffix) {
      if (!startsWith(text, typed, true)) return { start: 0, end: suffix.length };
      const { start, end } = boundariesOf(table, translate(text), suffix);
      return { start: typed.length + Math.max(0, start - stored.length), end };
    },
    metadata: (text) => table.metadata?.(translate(text)) ?? {},
  };
}

/**
 * Leaves the beginning of the text alone and completes the rest. `context` is that beginning, or a
 * function that gives its length in a text.
 */
export function tableWithContext<Value>(
  collection: Collection<Value>,
  context: string | ((text: string) => number),
): CompletionTable<Value> {
  const after = (typed: string): CompletionTable<Value> => subvertedTable(collection, { typed, stored: "" });
  if (typeof context === "string") return after(context);
  const tableFor = (text: string): CompletionTable<Value> => after(text.slice(0, context(text)));
  return {
    try: (text, options) => tableFor(text).try(text, options),
    all: (text, options) => tableFor(text).all(text, options),
    test: (text, options) => tableFor(text).test(text, options),
    boundaries: (text, suffix) => boundariesOf(tableFor(text), text, suffix),
    metadata: (text) => tableFor(text).metadata?.(text) ?? {},
  };
}

/** Ends every candidate with `terminator`, so that completing the sole match also types it. */
export function tableWithTerminator<Value>(
  collection: Collection<Value>,
  terminator: string,
): CompletionTable<Value> {
  const table = toTable(collection);
  return programmedTable({
    all(text, options) {
      const { start } = boundariesOf(table, text);
      // The text may already hold some or all of the terminator.
      return table
        .all(text.slice(0, Math.max(start, text.length - terminator.length)), options)
        .map((candidate) => candidate + terminator)
        .filter((candidate) => startsWith(candidate, text.slice(start), options.ignoreCase));
    },
    boundaries(text, suffix) {
      const { start, end } = boundariesOf(table, text, suffix);
      const found = suffix.indexOf(terminator);
      return { start, end: found < 0 ? end : Math.min(end, found + terminator.length) };
    },
    metadata: (text) => table.metadata?.(text) ?? {},
  });
}
