import { boundariesOf, toTable } from "./collection.js";
import type { Boundaries, Collection, TableOptions, TryResult } from "./types.js";

/** Extends `text` by what all the candidates that begin with it share. */
export function tryCompletion<Value>(
  text: string,
  collection: Collection<Value>,
  options: TableOptions<Value> = {},
): TryResult {
  return toTable(collection).try(text, options);
}

/** The candidates that begin with the last field of `text`, in the table's order. */
export function allCompletions<Value>(
  text: string,
  collection: Collection<Value>,
  options: TableOptions<Value> = {},
): readonly string[] {
  return toTable(collection).all(text, options);
}

/** Whether `text` is a valid answer as it stands. */
export function testCompletion<Value>(
  text: string,
  collection: Collection<Value>,
  options: TableOptions<Value> = {},
): boolean {
  return toTable(collection).test(text, options);
}

/** The field that the table completes, given the text before point and the `suffix` after it. */
export function completionBoundaries<Value>(
  text: string,
  collection: Collection<Value>,
  options: { readonly suffix?: string | undefined } = {},
): Boundaries {
  return boundariesOf(toTable(collection), text, options.suffix);
}
