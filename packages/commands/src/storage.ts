/** Where settings are kept. `localStorage` is one. */
export interface TextStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
}

/** One JSON object in a storage. */
export interface StoredRecord<Value> {
  /** `undefined` if nothing is stored, or nothing that can be read. */
  load(): Value | undefined;
  /** Does nothing while what is stored cannot be read, so that it is never lost. */
  save(value: Value): void;
}

/**
 * Keeps an object under `key`, with `version: 1`. `read` checks what was stored, and throws if it is damaged.
 * That, a later version and a failing storage all go to `onError`, each fault once.
 */
export function storedRecord<Value extends object>(
  storage: TextStorage,
  key: string,
  {
    read,
    onError,
  }: { readonly read: (stored: Record<string, unknown>) => Value; readonly onError: (error: Error) => void },
): StoredRecord<Value> {
  let reported: string | undefined;

  function attempt<Result>(verb: string, body: () => Result): Result | undefined {
    try {
      return body();
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      if (reason !== reported)
        onError(new Error(`Cannot ${verb} ${JSON.stringify(key)}: ${reason}`, { cause }));
      reported = reason;
      return undefined;
    }
  }

  function load(): Value | undefined {
    const text = storage.getItem(key);
    if (text === null || text === undefined) return undefined;
    const stored = JSON.parse(text);
    if (stored?.version === 1) return read(stored);
    throw new Error(
      stored?.version > 1 ? `it is version ${stored.version}, from a later release` : "it has no version",
    );
  }

  return {
    load: () => attempt("read", load),
    save: (value) =>
      attempt("save", () => {
        load();
        storage.setItem(key, JSON.stringify({ version: 1, ...value }));
      }),
  };
}
