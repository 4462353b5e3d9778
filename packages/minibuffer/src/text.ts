export const WORD: RegExp = /[\p{L}\p{N}\p{M}$%]+/gu;

/** Moves over what people see as characters, so that an accent or an emoji is never split. */
export function afterCharacters(text: string, point: number, count: number): number {
  const segments = new Intl.Segmenter().segment(text);
  let offset = point;
  for (let left = Math.abs(count); left > 0; left--) {
    const found = segments.containing(count > 0 ? offset : offset - 1);
    if (!found) break;
    offset = found.index + (count > 0 ? found.segment.length : 0);
  }
  return offset;
}

/** Moves forward to the end of a word, or back to the start of one. */
export function afterWords(text: string, point: number, count: number): number {
  const words = [...text.matchAll(WORD)];
  if (count < 0) return words.filter(({ index }) => index < point).at(count)?.index ?? 0;
  const ends = words.map((word) => word.index + word[0].length).filter((end) => end > point);
  return [point, ...ends][count] ?? text.length;
}

/** A prompt has one line: a final line break is dropped, and others become spaces. */
export const oneLine = (text: string): string => text.replace(/(\r\n?|\n)$/, "").replace(/\r\n?|\n/g, " ");
