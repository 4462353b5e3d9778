import { storedRecord, type TextStorage } from "@keybook/commands";
import type { Platform } from "@keybook/core";

export const NOTATIONS = { pc: "PC", mac: "Mac", emacs: "Emacs" } as const;

export type NotationChoice = keyof typeof NOTATIONS;

export interface Settings {
  /** Setting it saves it. */
  notation: NotationChoice;
}

export function toNotation(name: unknown): NotationChoice {
  if (typeof name === "string" && Object.hasOwn(NOTATIONS, name)) return name as NotationChoice;
  throw new RangeError(`${JSON.stringify(name)} is not one of ${Object.keys(NOTATIONS).join(", ")}`);
}

/** `localStorage`, or one that lasts as long as the page where the browser forbids that. */
export function openStorage(): TextStorage {
  try {
    return localStorage;
  } catch {
    const items = new Map<string, string>();
    return { getItem: (key) => items.get(key), setItem: (key, text) => void items.set(key, text) };
  }
}

export function loadSettings(
  storage: TextStorage,
  platform: Platform,
  onError: (error: Error) => void,
): Settings {
  const record = storedRecord(storage, "keybook.playground", {
    read: (stored) => ({ notation: toNotation(stored.notation) }),
    onError,
  });
  let notation = record.load()?.notation ?? (platform === "mac" ? "mac" : "pc");
  return {
    get notation() {
      return notation;
    },
    set notation(next) {
      notation = next;
      record.save({ notation });
    },
  };
}
