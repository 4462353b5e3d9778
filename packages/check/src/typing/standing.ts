import type { Key, Keys, Platform } from "@keybook/core";
import { ALLOWANCES } from "./allowances/index.js";
import type { Bindings, Entry } from "./bindings.js";
import { twinOf } from "./press.js";
import type { Reading } from "./readings.js";

/** What some keys come to in the keymaps as a whole, whichever map is meant. */
export interface Standing {
  /**
   * `bound`: they run something. `prefix`: they start longer sequences. `overlong`: the first of them run something,
   * and the rest are left over. `unbound`: none of these.
   */
  type: "bound" | "prefix" | "overlong" | "unbound";
  /** The reading that got furthest, with any prefix that the page implies in `keys`. */
  reading: Reading;
  keys: Keys;
  /** What they, or the first of them, run. */
  entries: Entry[];
}

/** Other spellings that reach the same binding. */
function spellings(keys: Keys, bindings: Bindings): Keys[] {
  const last = keys.at(-1) as Key;
  const others = [
    ...twinOf(last),
    ...ALLOWANCES.flatMap(({ fallbacks }) => fallbacks?.(last, bindings) ?? []),
  ].map((key) => [...keys.slice(0, -1), key]);
  const at = keys.findIndex((key, index) => index < keys.length - 1 && /^(ESC|<escape>)$/.test(key));
  const withMeta = keys[at + 1]?.replace(/^(C-)?/, "$1M-") as Key;
  return at < 0 ? others : [...others, keys.toSpliced(at, 2, withMeta)];
}

export function standingOf(
  readings: readonly Reading[],
  prefixes: readonly Keys[],
  platforms: readonly Platform[] | undefined,
  bindings: Bindings,
): Standing {
  const ways = prefixes.flatMap((prefix) =>
    readings.map((reading) => ({
      reading,
      keys: prefix.length > 0 ? [...prefix, ...reading.keys] : reading.keys,
    })),
  );
  const runs = ways.map(({ keys }) => {
    const entries = bindings.at(keys, platforms);
    return entries.length > 0
      ? entries
      : spellings(keys, bindings).flatMap((other) => bindings.at(other, platforms));
  });
  const bound = ways[runs.findIndex((entries) => entries.length > 0)];
  if (bound)
    return {
      type: "bound",
      ...bound,
      entries: runs.length === 1 ? (runs[0] as Entry[]) : [...new Set(runs.flat())],
    };
  // `C-u` alone runs something, but that does not make `C-u C-q` right.
  const likeliest = ways.filter(({ reading }) => reading.first === readings[0]?.first);
  const prefix = likeliest.find(({ keys }) => bindings.under(keys, platforms).length > 0);
  if (prefix) return { type: "prefix", ...prefix, entries: [] };
  const isInForce = ({ map }: Entry): boolean => bindings.isActive(map);
  for (const way of likeliest) {
    for (let length = way.keys.length - 1; length > way.keys.length - way.reading.keys.length; length--) {
      const start = way.keys.slice(0, length);
      const entries = bindings.at(start, platforms);
      const longer = bindings.under(start, platforms);
      // A prefix that is always in force is still one, though some mode has a command on it.
      const isPrefix = longer.some(isInForce) && !entries.some(isInForce);
      if (entries.length > 0 && !isPrefix) return { type: "overlong", ...way, entries };
      if (longer.length > 0) break;
    }
  }
  const led = likeliest.find(({ reading }) => reading.allowance === "leader");
  return { type: "unbound", ...(led ?? (ways[0] as (typeof ways)[number])), entries: [] };
}
