import { setImmediate as nextTurn } from "node:timers/promises";
import type { IndexEntry } from "../book/book.js";
import { matchingEntries, topicsOf } from "../book/names.js";
import { InfoError } from "../info/file.js";
import { InfoBook } from "../info/info-book.js";
import type { Library } from "./library.js";

export interface Findings {
  readonly entries: readonly (IndexEntry & { readonly manual: string })[];
  /** The errors of the manuals that had to be left out. */
  readonly failures: readonly string[];
}

/** Looks a topic up in the indices of every installed manual. Keys are read between one manual and the next. */
export async function searchIndices(
  library: Library,
  topic: string,
  { signal, onManual }: { signal?: AbortSignal; onManual?(name: string): void } = {},
): Promise<Findings> {
  const entries: Findings["entries"][number][] = [];
  const failures: string[] = [];
  for (const [manual, path] of library.installed()) {
    onManual?.(manual);
    await nextTurn();
    signal?.throwIfAborted();
    try {
      const topics = topicsOf(new InfoBook(path), undefined);
      for (const entry of matchingEntries(topics, topic)) entries.push({ ...entry, manual });
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      failures.push(error.message);
    }
  }
  return { entries, failures };
}
