export const WORD: RegExp = /[\p{L}\p{N}\p{M}$%]+/gu;

/** The offset that is `count` of `stops` away from `point`, or the end of the text that way. */
function step(stops: readonly number[], point: number, count: number, length: number): number {
  if (count === 0) return point;
  return count > 0
    ? (stops.filter((stop) => stop > point)[count - 1] ?? length)
    : (stops.filter((stop) => stop < point).at(count) ?? 0);
}

/** Moves over what people see as characters, so that an accent or an emoji is never split. */
export function afterCharacters(text: string, point: number, count: number): number {
  const stops = Array.from(new Intl.Segmenter().segment(text), ({ index }) => index);
  return step(stops, point, count, text.length);
}

/** Moves forward to the end of a word, or back to the start of one. */
export function afterWords(text: string, point: number, count: number): number {
  const stops = Array.from(text.matchAll(WORD), (word) => word.index + (count > 0 ? word[0].length : 0));
  return step(stops, point, count, text.length);
}

/** A prompt has one line: a final line break is dropped, and others become spaces. */
export const oneLine = (text: string): string => text.replace(/(\r\n?|\n)$/, "").replace(/\r\n?|\n/g, " ");
