import { boundariesOf, toTable } from "../collection.js";
import { tryMatches } from "../extend.js";
import type { Collection, CompletionTable } from "../types.js";

/** Combined tables take their fields and metadata from the first that has any. */
function shared<Value>(
  tables: readonly CompletionTable<Value>[],
): Omit<CompletionTable<Value>, "try" | "all"> {
  return {
    test: (text, options) => tables.some((table) => table.test(text, options)),
    boundaries: (text, suffix) => boundariesOf(tables.find((table) => table.boundaries) ?? {}, text, suffix),
    metadata: (text) => tables.find((table) => table.metadata)?.metadata?.(text) ?? {},
  };
}

/** Answers from the first collection that has a match. They should agree on their fields. */
export function tableInTurn<Value>(collections: readonly Collection<Value>[]): CompletionTable<Value> {
  const tables = collections.map(toTable);
  return {
    ...shared(tables),
    try(text, options) {
      for (const table of tables) {
        const result = table.try(text, options);
        if (result.type !== "none") return result;
      }
      return { type: "none" };
    },
    all(text, options) {
      for (const table of tables) {
        const matches = table.all(text, options);
        if (matches.length > 0) return matches;
      }
      return [];
    },
  };
}

/** Answers from all the collections at once. They should agree on their fields. */
export function mergedTable<Value>(collections: readonly Collection<Value>[]): CompletionTable<Value> {
  const tables = collections.map(toTable);
  return {
    ...shared(tables),
    try(text, options) {
      const results = tables.map((table) => table.try(text, options)).filter(({ type }) => type !== "none");
      if (results.every(({ type }) => type === "sole")) return results[0] ?? { type: "none" };
      const texts = results.map((result) => (result.type === "completed" ? result.text : text));
      const merged = tryMatches(text, 0, texts, options.ignoreCase);
      return merged.type === "sole" ? { type: "completed", text } : merged;
    },
    all: (text, options) => tables.flatMap((table) => table.all(text, options)),
  };
}
