import type { Quoting } from "./types.js";

/**
 * The most of `typed` that can be kept as the way to type the beginning of `target`, covering at most
 * `limit` of its characters, and how many it covers.
 */
export function keptPrefix(
  quoting: Quoting,
  typed: string,
  target: string,
  limit: number,
): { readonly kept: string; readonly covers: number } {
  for (let length = typed.length; length > 0; length--) {
    const kept = typed.slice(0, length);
    const plain = quoting.unquote(kept);
    if (plain.length > limit || !target.startsWith(plain)) continue;
    // Before a field, a dangling escape would change the meaning of whichever candidate came next.
    if (limit < target.length && quoting.unquote(kept.slice(0, -1)) === plain) continue;
    if (quoting.unquote(kept + quoting.quote(target.slice(plain.length), kept)) === target) {
      return { kept, covers: plain.length };
    }
  }
  return { kept: "", covers: 0 };
}

/** A way to type `target` that keeps as much as it can of the user's own quoting in `typed`. */
export function requote(quoting: Quoting, typed: string, target: string): string {
  const { kept, covers } = keptPrefix(quoting, typed, target, target.length);
  return kept + quoting.quote(target.slice(covers), kept);
}

/** Where the field at `start` of the unquoted text begins in `typed`, and how to type a candidate there. */
export function quotedField(
  quoting: Quoting,
  typed: string,
  start: number,
): { readonly start: number; readonly quote: (candidate: string) => string } {
  const plain = quoting.unquote(typed);
  const { kept, covers } = keptPrefix(quoting, typed, plain, start);
  const lead = plain.slice(covers, start);
  return { start: kept.length, quote: (candidate) => quoting.quote(lead + candidate, kept) };
}

/** How much of `suffix`, typed after `before`, it takes to add `length` unquoted characters. */
export function quotedLength(quoting: Quoting, before: string, suffix: string, length: number): number {
  const wanted = quoting.unquote(before).length + length;
  let end = 0;
  while (end < suffix.length && quoting.unquote(before + suffix.slice(0, end)).length < wanted) end++;
  return end;
}
