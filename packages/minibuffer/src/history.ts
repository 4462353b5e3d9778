import { storedRecord, type TextStorage } from "@keybook/commands";

/** What a history keeps. */
export interface HistoryOptions {
  /** To start with, newest first. */
  readonly items?: readonly string[];
  /** The most to keep. Default: 100. */
  readonly length?: number;
  /** Whether an answer replaces all its earlier copies, and not only one just before it. Default: `false`. */
  readonly deleteDuplicates?: boolean;
}

/** Earlier answers. */
export interface History {
  /** Newest first. */
  readonly items: readonly string[];
  /** Adds an answer, unless it is empty. */
  add(item: string): void;
  clear(): void;
}

/** Makes a history that lives in memory. */
export function historyList({ items = [], length = 100, deleteDuplicates }: HistoryOptions = {}): History {
  let kept = items.slice(0, length);
  return {
    get items() {
      return kept;
    },
    add(item) {
      if (item === "") return;
      const others = kept.filter((other, index) => other !== item || (index > 0 && !deleteDuplicates));
      kept = [item, ...others].slice(0, length);
    },
    clear() {
      kept = [];
    },
  };
}

function read({ items }: Record<string, unknown>): { items: readonly string[] } {
  if (Array.isArray(items) && items.every((item) => typeof item === "string")) return { items };
  throw new Error('"items" is not a list of strings');
}

/** A history that is read again before each change, since another tab or process may have added to it. */
export function storedHistory(
  storage: TextStorage,
  key: string,
  options: HistoryOptions & { readonly onError: (error: Error) => void },
): History {
  const record = storedRecord(storage, key, { read, onError: options.onError });
  let stored = record.load()?.items;
  let list = historyList({ ...options, items: stored });

  function update(change: () => void): void {
    const items = record.load()?.items;
    if (items && JSON.stringify(items) !== JSON.stringify(stored)) list = historyList({ ...options, items });
    change();
    record.save({ items: list.items });
    stored = record.load()?.items;
  }

  return {
    get items() {
      return list.items;
    },
    add: (item) => update(() => list.add(item)),
    clear: () => update(() => list.clear()),
  };
}
