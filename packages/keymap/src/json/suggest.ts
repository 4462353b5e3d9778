import { quote } from "./error.js";

/** How many letters to add, drop, change or swap to make one word of the other. */
export function editDistance(first: string, second: string): number {
  let before: number[] = [];
  let above = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (let i = 0; i < first.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < second.length; j++) {
      const isSwap = first[i] === second[j - 1] && first[i - 1] === second[j];
      const costs = [row[j], above[j + 1], isSwap ? before[j - 1] : undefined, above[j]];
      const change = Math.min(...costs.map((cost = Number.POSITIVE_INFINITY) => cost + 1));
      row.push(first[i] === second[j] ? (above[j] as number) : change);
    }
    [before, above] = [above, row];
  }
  return above[second.length] as number;
}

/** The end of a message that offers the likeliest of `words` for `word`, or "". */
export function didYouMean(word: string, words: Iterable<string>): string {
  let limit = word.length > 100 ? 0 : Math.min(3, Math.ceil((word.length + 1) / 4));
  let best: string | undefined;
  for (const each of words) {
    if (Math.abs(each.length - word.length) > limit || each.length > 100) continue;
    const cost = editDistance(word.toLowerCase(), each.toLowerCase());
    if (cost <= limit) [best, limit] = [each, cost - 1];
  }
  return best === undefined ? "" : `; did you mean ${quote(best)}?`;
}
