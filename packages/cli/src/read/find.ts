import { setImmediate as nextTurn } from "node:timers/promises";
import type { Location, Reader } from "./reader.js";

/** How long a search may keep keys and drawing waiting. */
const SLICE_MS = 20;

/** What a typed space matches: it may be a line break, and have the quotes of code or a term beside it. */
const GAP = "[’”]?\\s+[‘“]?";

export type Direction = 1 | -1;

export interface Spot {
  readonly location: Location;
  readonly offset: number;
}

export interface Match extends Spot {
  /** Whether the search passed an end of the manual. */
  readonly hasWrapped: boolean;
}

const flagsFor = (text: string): string => (text === text.toLowerCase() ? "gim" : "gm");

/** Text as it is, but a space also matches a line break, and a plain quote a curved one. Capitals make case count. */
export function literalPattern(text: string): RegExp {
  const source = text
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/\s+/g, GAP)
    .replaceAll("'", "['‘’]")
    .replaceAll('"', '["“”]');
  return new RegExp(source, flagsFor(text));
}

/** A regular expression, whose spaces also match line breaks. Text that is not one stands for itself. */
export function regexpPattern(text: string): RegExp {
  const source = text.replace(/\\.|\[(?:\\.|[^\]\\])*\]| +(?![*+?{])/g, (part) =>
    part.startsWith(" ") ? GAP : part,
  );
  try {
    return new RegExp(source, flagsFor(text.replace(/\\./g, "")));
  } catch {
    return literalPattern(text);
  }
}

/**
 * The nearest match that starts at `from` or beyond it, going through the nodes and round the end of the manual.
 * It lets keys be read as it goes, and gives up when `signal` is aborted.
 */
export async function findMatch(
  reader: Reader,
  pattern: RegExp,
  from: Spot,
  direction: Direction,
  { signal, onPause }: { signal: AbortSignal; onPause(): void },
): Promise<Match | undefined> {
  const { book, name, list } = from.location;
  const order = list ? [name] : book.order;
  const first = order.indexOf(name);
  let pauseAt = performance.now() + SLICE_MS;
  for (let step = 0; step <= order.length && !signal.aborted; step++) {
    const index = first + step * direction;
    const location = list ? from.location : { book, name: order.at(index % order.length) ?? name };
    const offsets = [...reader.pageOf(location).text.matchAll(pattern)]
      .filter((match) => match[0] !== "" && (step > 0 || (match.index - from.offset) * direction >= 0))
      .map((match) => match.index);
    const offset = offsets.at(direction > 0 ? 0 : -1);
    if (offset !== undefined) return { location, offset, hasWrapped: index < 0 || index >= order.length };
    if (performance.now() < pauseAt) continue;
    onPause();
    await nextTurn();
    pauseAt = performance.now() + SLICE_MS;
  }
  return undefined;
}
