import { fold } from "../shared/fold.js";
import type { Entry, Range } from "./types.js";

export interface Match {
  /** Lower is better. */
  readonly cost: number;
  /** Where the letters that matched are in the folded title. */
  readonly offsets: readonly number[];
  /** Whether some word was found only as letters scattered through the title. */
  readonly isLoose: boolean;
}

/** What it costs to find a word of the query in each kind of place. */
const COST = {
  start: 0,
  word: 1,
  initials: 3,
  keyword: 4,
  inside: 5,
  laterInitials: 6,
  note: 7,
  scattered: 10,
};

/** Folded text, and where its words start. */
interface Searchable {
  readonly text: string;
  readonly starts: readonly number[];
}

/** After anything but a letter or a digit, and at the hump of `camelCase`. */
const WORD_START = /(?<![\p{L}\p{N}\p{M}])|(?<=\p{Ll})(?=\p{Lu})/u;

function searchable(original: string): Searchable {
  let text = "";
  const starts: number[] = [];
  for (const word of original.split(WORD_START)) {
    starts.push(text.length);
    text += fold(word);
  }
  return { text, starts };
}

const run = (start: number, length: number): number[] => Array.from({ length }, (_, step) => start + step);

const wordAt = ({ text, starts }: Searchable, word: string): number | undefined =>
  starts.find((start) => text.startsWith(word, start));

/** The offsets at which `word` is spelled by the beginnings of words, as `gti` and `goin` are by "Go to inbox". */
function byInitials({ text, starts }: Searchable, word: string): number[] | undefined {
  // For each number of letters, one way to spell that many with the words so far.
  const spelled: (number[] | undefined)[] = [[]];
  for (const [index, start] of starts.entries()) {
    const piece = text.slice(start, starts[index + 1]);
    for (const [count, offsets] of [...spelled].entries()) {
      for (
        let length = 1;
        offsets && piece[length - 1] && piece[length - 1] === word[count + length - 1];
        length++
      )
        spelled[count + length] ??= [...offsets, ...run(start, length)];
    }
  }
  return spelled[word.length];
}

function scattered({ text }: Searchable, word: string): number[] | undefined {
  const offsets: number[] = [];
  for (const unit of word.split("")) {
    const offset = text.indexOf(unit, (offsets.at(-1) ?? -1) + 1);
    if (offset < 0) return undefined;
    offsets.push(offset);
  }
  return offsets;
}

interface Texts {
  readonly title: Searchable;
  readonly keywords: Searchable;
  readonly notes: Searchable;
}

/** The best place for one word, and the offsets of its letters if that is the title. */
function find(
  { title, keywords, notes }: Texts,
  word: string,
): { cost: number; offsets: number[] } | undefined {
  const start = wordAt(title, word);
  if (start !== undefined)
    return { cost: start === 0 ? COST.start : COST.word, offsets: run(start, word.length) };
  const initials = byInitials(title, word);
  if (initials?.[0] === 0) return { cost: COST.initials, offsets: initials };
  if (wordAt(keywords, word) !== undefined) return { cost: COST.keyword, offsets: [] };
  const inside = title.text.indexOf(word);
  if (inside >= 0) return { cost: COST.inside, offsets: run(inside, word.length) };
  if (initials) return { cost: COST.laterInitials, offsets: initials };
  if (wordAt(notes, word) !== undefined) return { cost: COST.note, offsets: [] };
  const offsets = scattered(title, word) ?? (scattered(keywords, word) && []);
  return offsets && { cost: COST.scattered, offsets };
}

/** The stretches of a title that some offsets in its folded text came from. Folding changes lengths. */
export function rangesOf(title: string, offsets: readonly number[]): Range[] {
  const ranges: [number, number][] = [];
  let folded = 0;
  for (const { 0: letter, index } of title.matchAll(/\P{M}\p{M}*/gu)) {
    const from = folded;
    folded += fold(letter).length;
    if (!offsets.some((offset) => offset >= from && offset < folded)) continue;
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1] = index + letter.length;
    else ranges.push([index, index + letter.length]);
  }
  return ranges;
}

/** Makes the function that matches an entry to a query's words, in any order. It prepares each entry once. */
export function entryMatcher(): (entry: Entry<unknown>, words: readonly string[]) => Match | undefined {
  const prepared = new WeakMap<object, Texts>();
  return (entry, words) => {
    const { title, keywords = [], command = "", section = "", description = "" } = entry;
    const texts = prepared.get(entry) ?? {
      title: searchable(title),
      keywords: searchable([...keywords, command].join(" ")),
      notes: searchable(`${section} ${description}`),
    };
    prepared.set(entry, texts);
    const found = words.flatMap((word) => find(texts, word) ?? []);
    if (found.length < words.length) return undefined;
    const isWholeTitle = texts.title.text === words.join(" ");
    return {
      cost: isWholeTitle ? -1 : found.reduce((sum, { cost }) => sum + cost, 0),
      offsets: found.flatMap(({ offsets }) => offsets),
      isLoose: found.some(({ cost }) => cost === COST.scattered),
    };
  };
}
