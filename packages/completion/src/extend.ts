import { commonPrefixLength, fold } from "./text.js";
import type { TryResult } from "./types.js";

/**
 * Extends `typed` by what all of `matches` share. Where case is ignored, the spelling is that of a
 * match reached in full, else of one that agrees with the typed case, else of the first.
 */
export function extend(typed: string, matches: readonly string[], ignoreCase: boolean | undefined): string {
  const length = commonPrefixLength(matches.map((match) => fold(match, ignoreCase)));
  const reached = matches.filter((match) => match.length === length);
  if (reached.length === 0 && length <= typed.length) return typed;
  const spellings = reached.length > 0 ? reached : matches;
  return (spellings.find((match) => match.startsWith(typed)) ?? spellings[0] ?? typed).slice(0, length);
}

/** The answer to `try` for a text whose field begins at `start`, given the field's matches. */
export function tryMatches(
  text: string,
  start: number,
  matches: readonly string[],
  ignoreCase: boolean | undefined,
): TryResult {
  const field = text.slice(start);
  if (matches.length === 0) return { type: "none" };
  if (matches.every((match) => match === field)) return { type: "sole" };
  return { type: "completed", text: text.slice(0, start) + extend(field, matches, ignoreCase) };
}

/** Drops the ignored matches, unless they are all there is. */
export function withoutIgnored(
  matches: readonly string[],
  ignored: ((candidate: string) => boolean) | undefined,
): readonly string[] {
  const wanted = ignored ? matches.filter((match) => !ignored(match)) : matches;
  return wanted.length > 0 ? wanted : matches;
}
