import { type Keys, tryParseKeys } from "@keybook/core";
import { fold, identitiesOf, type Range, type Searchable } from "./text.js";

export interface Match {
  readonly range: Range;
  /** Whether it is a whole word, symbol or key sequence, and not only a part of one. */
  readonly isWhole: boolean;
}

/** One thing that a result must have. */
export type Term = (text: Searchable) => Match[];

/** One way to understand what was typed. */
export interface Query {
  readonly terms: readonly Term[];
  /** All of its words in a row. */
  readonly phrase?: Term;
  /** How likely it is that this was meant, up to 1. */
  readonly weight: number;
}

/** In these scripts no space tells where a word starts. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}ー]/u;
const isLetter = (letter = ""): boolean =>
  letter < "\u0080"
    ? (letter >= "a" && letter <= "z") || (letter >= "0" && letter <= "9")
    : /[\p{L}\p{N}\p{M}]/u.test(letter) && !UNSPACED.test(letter);

/** Whether the word or symbol goes on from `at`, in the direction `step`. */
const continues = (text: string, at: number, step: number): boolean =>
  isLetter(text[at]) || ((text[at] === "-" || text[at] === "_") && isLetter(text[at + step]));

/** Finds words that start with `word`, or with its singular; or with `anywhere`, that contain it. */
export function wordTerm(word: string, anywhere = false): Term {
  const stem = /^[a-z]{3,}[^su\W]s$/.test(word) ? word.slice(0, -1) : word;
  const mustStart = !anywhere && isLetter(word[0]);
  return ({ folded, shown }) => {
    const matches: Match[] = [];
    for (let at = folded.indexOf(stem); at >= 0; at = folded.indexOf(stem, at + stem.length)) {
      const isInside = isLetter(folded[at - 1]);
      // A capital starts a word within `camelCase`.
      if (mustStart && isInside && (shown[at] === folded[at] || shown[at - 1] !== folded[at - 1])) continue;
      const end = at + (folded.startsWith(word, at) ? word : stem).length;
      const plural = Number(stem.length > 3 && folded[end] === "s");
      const isWhole = !continues(folded, at - 1, -1) && !continues(folded, end + plural, 1);
      if (isWhole || end - at === word.length) matches.push({ range: [at, end], isWhole });
    }
    return matches;
  };
}

/** Finds key sequences that start with `keys`. */
export function keysTerm(keys: Keys): Term {
  const wanted = keys.map(identitiesOf);
  return ({ strokes, shown }) => {
    const follows = (index: number): boolean => {
      const [before, stroke] = [strokes[index - 1], strokes[index]];
      return !!before && !!stroke && /^ ?$/.test(shown.slice(before.end, stroke.start));
    };
    const isAt = (first: number): boolean =>
      wanted.every(
        (identities, offset) =>
          strokes[first + offset]?.identities.some((each) => identities.includes(each)) &&
          follows(first + offset) === offset > 0,
      );
    return strokes.flatMap(({ start }, first) => {
      const after = first + wanted.length;
      return isAt(first)
        ? { range: [start, strokes[after - 1]?.end ?? start], isWhole: !follows(after) }
        : [];
    });
  };
}

function readKeys(text: string): Keys | undefined {
  // People seldom trouble with Shift in a search field.
  const emacs = text.replace(/(?<=^| |-)[cm](?=-.)/g, (modifier) => modifier.toUpperCase());
  return tryParseKeys(emacs) ?? tryParseKeys(text, "pc") ?? tryParseKeys(text, "mac");
}

const wordsOf = (text: string): string[] =>
  [...fold(text).matchAll(/"([^"]+)"|\S+/g)].map(([word, quoted]) => quoted ?? word);

/** As many keys as the text starts with, and then words: `Alt+X find-file`. */
function keysQuery(text: string): Query[] {
  const parts = text.split(" ");
  for (let count = Math.min(parts.length, 12); count > 0; count--) {
    const start = parts.slice(0, count).join(" ");
    const keys = readKeys(start);
    if (!keys?.length) continue;
    // `delete` and `end` are more likely words than keys.
    const isWordy = /^[\p{Ll} ]+$/u.test(start.replace(/^./, (first) => first.toLowerCase()));
    if (isWordy && count < parts.length) break;
    const words = wordsOf(parts.slice(count).join(" ")).map((word) => wordTerm(word));
    return [{ terms: [keysTerm(keys), ...words], weight: isWordy && start.length > 1 ? 0.8 : 1 }];
  }
  return [];
}

/** The ways to understand `typed`, and looser ones for when those find nothing. */
export function readQueries(typed: string): [strict: Query[], loose: Query[]] {
  const text = typed.normalize().trim().replace(/\s+/g, " ");
  const words = wordsOf(text);
  if (words.length === 0) return [[], []];
  const keys = keysQuery(text);
  const phrase = words.length > 1 ? wordTerm(words.join(" ")) : undefined;
  // The words of `C-x f` are in every page that has keys, so they count only in a row.
  const isKeys = keys[0]?.weight === 1;
  const terms = isKeys && phrase ? [phrase] : words.map((word) => wordTerm(word));
  const pieces = words.flatMap((word) => word.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []);
  // A letter or two is inside some word of every page.
  const isTelling = ({ length }: string): boolean => length > 2;
  const loose = { terms: pieces.map((piece) => wordTerm(piece, isTelling(piece))), weight: 1 };
  return [
    [...keys, { terms, phrase, weight: isKeys ? 0.5 : 1 }],
    !isKeys && pieces.some(isTelling) ? [loose] : [],
  ];
}
