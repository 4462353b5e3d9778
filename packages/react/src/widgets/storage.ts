import type { TextStorage } from "@keybook/commands";

/** The storage that a `storage` prop stands for: by default `localStorage`, and for `null` one in memory. */
export function storageOf(storage: TextStorage | null | undefined): TextStorage {
  if (storage === null) {
    const texts = new Map<string, string>();
    return { getItem: (key) => texts.get(key), setItem: (key, value) => void texts.set(key, value) };
  }
  try {
    return storage ?? localStorage;
  } catch (error) {
    // A browser may refuse it. Whatever uses the storage then says why nothing is saved.
    const fail = (): never => {
      throw error;
    };
    return { getItem: fail, setItem: fail };
  }
}
