import type { Key } from "./key.js";
import { type KeysInput, toKeys } from "./parse.js";

/** A key without its brackets, in small letters, with numbers padded so that `f2` comes before `f10`. */
function sortText(key: Key): string {
  const bare = key.replace(/<(.+)>$/s, "$1");
  return bare.toLowerCase().replace(/\d+/g, (digits) => `0${digits.padStart(6, "0")}`);
}

const compareText = (first: string, second: string): number =>
  Number(first > second) - Number(first < second);

/**
 * Orders key sequences for an index, key by key, the same in every locale. Brackets and case are
 * ignored, so `C-M-<down>` comes before `C-M-<down-mouse-1>`; a prefix comes before what follows it.
 */
export function compareKeys(first: KeysInput, second: KeysInput): number {
  const [left, right] = [toKeys(first), toKeys(second)];
  for (const [index, key] of left.entries()) {
    const other = right[index];
    if (other === undefined) return 1;
    // Among equals, the small letter comes first.
    const order = key === other ? 0 : compareText(sortText(key), sortText(other)) || compareText(other, key);
    if (order) return order;
  }
  return left.length < right.length ? -1 : 0;
}
