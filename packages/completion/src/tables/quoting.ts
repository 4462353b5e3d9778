import { boundariesOf, toTable } from "../collection.js";
import { quotedField, quotedOffset, requote } from "../requote.js";
import type { Collection, CompletionTable, Quoting } from "../types.js";

/** Completes quoted text, such as a shell word, from plain candidates. The user's own quoting is kept. */
export function tableWithQuoting<Value>(
  collection: Collection<Value>,
  quoting: Quoting,
): CompletionTable<Value> {
  const table = toTable(collection);
  return {
    try(text, options) {
      const result = table.try(quoting.unquote(text), options);
      return result.type === "completed" ? { ...result, text: requote(quoting, text, result.text) } : result;
    },
    all(text, options) {
      const plain = quoting.unquote(text);
      const { quote } = quotedField(quoting, text, boundariesOf(table, plain).start);
      return table.all(plain, options).map(quote);
    },
    test: (text, options) => table.test(quoting.unquote(text), options),
    boundaries(text, suffix) {
      const plain = quoting.unquote(text);
      const { start, end } = boundariesOf(table, plain, quoting.unquote(text + suffix).slice(plain.length));
      return {
        start: quotedField(quoting, text, start).start,
        end: quotedOffset(quoting, text + suffix, text.length, plain.length + end) - text.length,
      };
    },
    metadata: (text) => table.metadata?.(quoting.unquote(text)) ?? {},
    unquoted: () => ({
      table,
      unquote: (typed) => quoting.unquote(typed),
      quote: (text, before) => quoting.quote(text, before),
    }),
  };
}
