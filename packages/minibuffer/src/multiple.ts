import {
  allCompletions,
  type Collection,
  completionMetadata,
  programmedTable,
  testCompletion,
} from "@keybook/completion";
import { type CompletingOptions, readCompleting } from "./completing.js";
import type { Minibuffer } from "./types.js";

/** Reads several values with `separator` (default: a comma) between them, completing each by itself. */
export function completingReadMultiple<Value>(
  minibuffer: Minibuffer,
  prompt: string,
  collection: Collection<Value>,
  { separator = ",", ...options }: CompletingOptions<Value> & { readonly separator?: string } = {},
): Promise<string[]> {
  const split = (text: string): string[] =>
    text
      .split(separator)
      .map((part) => part.trim())
      .filter(Boolean);
  const lastField = (text: string): string => (text.split(separator).at(-1) ?? "").trimStart();
  const table = programmedTable<Value>({
    all: (text, tableOptions) => allCompletions(lastField(text), collection, tableOptions),
    test: (text, tableOptions) => split(text).every((part) => testCompletion(part, collection, tableOptions)),
    boundaries: (text, suffix) => ({
      start: text.length - lastField(text).length,
      end: (suffix.split(separator)[0] ?? "").trimEnd().length,
    }),
    metadata: (text) => completionMetadata(lastField(text), collection),
  });
  return readCompleting(minibuffer, prompt, table, options, split, minibuffer.maps.fileName);
}
