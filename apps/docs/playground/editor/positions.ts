/** Offsets in a text, in UTF-16 code units. */
export type Range = readonly [start: number, end: number];

export const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf("\n") + 1;

export const lineEnd = (text: string, at: number): number => `${text}\n`.indexOf("\n", at);

/** Counted from 1. */
export const lineAt = (text: string, at: number): number => text.slice(0, at).split("\n").length;

/** Where a line starts, or the nearest line that there is. */
export const startOfLine = (text: string, line: number): number =>
  lineStart(text, text.split("\n", Math.max(line, 1)).join("\n").length);

/** The whole lines that a range touches, without the last line break. */
export function linesOf(text: string, [start, end]: Range): Range {
  const last = end > start && text[end - 1] === "\n" ? end - 1 : end;
  return [lineStart(text, start), lineEnd(text, last)];
}

const characters = new Intl.Segmenter();
const words = new Intl.Segmenter(undefined, { granularity: "word" });

export function wordAt(text: string, at: number): Range {
  const segments = words.segment(text);
  const word = [at, at - 1].map((index) => segments.containing(index)).find((found) => found?.isWordLike);
  return word ? [word.index, word.index + word.segment.length] : [at, at];
}

/** Where one step forwards (1) or backwards (-1) leads. `undefined` if the text has ended. */
export type Step = (text: string, at: number, direction: number) => number | undefined;

export const byCharacter: Step = (text, at, direction) => {
  const found = characters.segment(text).containing(direction > 0 ? at : at - 1);
  return found && found.index + (direction > 0 ? found.segment.length : 0);
};

export const byWord: Step = (text, at, direction) => {
  const all = [...words.segment(text)].filter(({ isWordLike }) => isWordLike);
  if (direction < 0) return all.findLast(({ index }) => index < at)?.index;
  return all.map(({ index, segment }) => index + segment.length).find((end) => end > at);
};

export const byLine: Step = (text, at, direction) => {
  const beyond = direction > 0 ? lineEnd(text, at) + 1 : lineStart(text, at) - 1;
  if (beyond < 0 || beyond > text.length) return undefined;
  const place = Math.min(lineStart(text, beyond) + at - lineStart(text, at), lineEnd(text, beyond));
  return characters.segment(text).containing(place)?.index ?? place;
};

export const toLineEdge: Step = (text, at, direction) => (direction > 0 ? lineEnd : lineStart)(text, at);
