import { type Keys, keyCandidates, parseKeys } from "@keybook/core";
import {
  type Keymaps,
  type KeyReader,
  keyBinding,
  type LookupOptions,
  type ReadResult,
} from "@keybook/keymap";
import { JsonError } from "@keybook/keymap/json";

export const fuzz = { seed: 20261218, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 300) };

/** Time enough for a property on a loaded machine. */
export const slow = { timeout: 120_000 + fuzz.numRuns * 50 };

/** The command that keys run, or else the kind of their binding. */
export function runs(maps: Keymaps, keys: string, options?: LookupOptions): string {
  const found = keyBinding(maps, keys, options);
  return found.type === "command" ? found.command : found.type;
}

export const texts = (list: readonly Keys[]): string[] => list.map((keys) => keys.join(" "));

export const feed = (reader: KeyReader, keys: string): ReadResult[] =>
  parseKeys(keys).map((key) => reader.feed(keyCandidates(key)));

export const outcomes = (reader: KeyReader, keys: string): string[] =>
  feed(reader, keys).map((result) => (result.type === "command" ? result.command : result.type));

export function failure(action: () => unknown): JsonError {
  try {
    action();
  } catch (error) {
    if (error instanceof JsonError) return error;
    throw error;
  }
  throw new Error("It did not fail");
}
