import type { Name } from "./names.js";
import type { Claim } from "./types.js";

/** What stands for a key and for a name in the text of `Prose`. */
export const KEY = "\ue000";
export const NAME = "\ue001";

/** Running text for patterns to match, with each key sequence and each name as one character. */
export interface Prose {
  text: string;
  /** By offset. */
  keys: Map<number, Claim>;
  names: Map<number, Name>;
  /** The keys and names that a shape has used, so that no other does. */
  used: Set<Claim | Name>;
}

/** A pattern in which `<K>` is a key and `<N>` a name. */
export const pattern = (source: string, flags = ""): RegExp =>
  new RegExp(source.replaceAll("<K>", KEY).replaceAll("<N>", NAME), flags);

/** The keys or names from `start` up to `end`. */
export function between<Value>(
  entries: ReadonlyMap<number, Value>,
  start = 0,
  end: number = Number.POSITIVE_INFINITY,
): Value[] {
  // Whichever is shorter is gone through, so that a paragraph of any length takes linear time.
  const offsets =
    end - start < entries.size
      ? Array.from({ length: end - start }, (_, index) => start + index)
      : [...entries.keys()];
  return offsets.flatMap(
    (offset) => (offset >= start && offset < end && entries.get(offset)) || [],
  ) as Value[];
}

/** Like `between`, but it gives each only once. */
export function take<Value extends Claim | Name>(
  { used }: Prose,
  entries: ReadonlyMap<number, Value>,
  start?: number,
  end?: number,
): Value[] {
  const taken = between(entries, start, end).filter((value) => !used.has(value));
  for (const value of taken) used.add(value);
  return taken;
}

/** A stretch of the text, with its names spelled out and without its keys. */
export const wordsOf = ({ text, names }: Prose, start = 0, end: number = text.length): string =>
  text
    .slice(start, end)
    .replace(/[\ue000\ue001]/g, (_, offset: number) => ` ${names.get(start + offset)?.text ?? ""} `);
