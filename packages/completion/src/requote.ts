import type { Quoting } from "./types.js";

/**
 * The most of `typed` that can be kept as the way to type the beginning of `target`, covering at most
 * `limit` of its characters, and how many it covers.
 */
function keptPrefix(
  quoting: Quoting,
  typed: string,
  target: string,
  limit: number,
): { readonly kept: string; readonly covers: number } {
  for (let length = typed.length; length > 0; length--) {
    const kept = typed.slice(0, length);
    const plain = quoting.unquote(kept);
    if (plain.length > limit || !target.startsWith(plain)) continue;
    // An escape belongs to the character after it. Only one just typed is kept, and not before a field.
    const mayDangle = limit === Infinity && length === typed.length;
    if (!mayDangle && quoting.unquote(kept.slice(0, -1)) === plain) continue;
    if (quoting.unquote(kept + quoting.quote(target.slice(plain.length), kept)) === target) {
      return { kept, covers: plain.length };
    }
  }
  return { kept: "", covers: 0 };
}

/** A way to type `target` that keeps as much as it can of the user's own quoting in `typed`. */
export function requote(quoting: Quoting, typed: string, target: string): string {
  const { kept, covers } = keptPrefix(quoting, typed, target, Infinity);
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

/** The first offset in `typed`, at or after `from`, by which `length` unquoted characters are typed. */
export function quotedOffset(quoting: Quoting, typed: string, from: number, length: number): number {
  if (length >= quoting.unquote(typed).length) return typed.length;
  let offset = from;
  while (quoting.unquote(typed.slice(0, offset)).length < length) offset++;
  return offset;
}
