import type { Claim } from "./claim.js";
import type { Name } from "./names.js";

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
  const values: Value[] = [];
  const add = (value: Value | undefined, offset: number): void => {
    if (value && offset >= start && offset < end) values.push(value);
  };
  // Whichever is shorter is gone through, so that a paragraph of any length takes linear time.
  if (end - start >= entries.size) entries.forEach(add);
  else for (let offset = start; offset < end; offset++) add(entries.get(offset), offset);
  return values;
}

export function hasUnused({ used }: Prose, entries: ReadonlyMap<number, Claim | Name>): boolean {
  for (const value of entries.values()) if (!used.has(value)) return true;
  return false;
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
