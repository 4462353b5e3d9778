import { type Key, type Keys, type Platform, splitKey } from "@keybook/core";
import type { Piece } from "@keybook/markup/internal";
import { namedKeys, readTyped } from "@keybook/markup/internal";
import type { KeyMention } from "./prose.js";

/** What a mention tells the reader to type. */
export interface Typed {
  /** The pieces between spaces. */
  words: Piece[][];
  /** The keys that it starts with, and for each the index of its word. */
  keys: Keys;
  wordOf: readonly number[];
  /** How many words before the keys are a prefix argument. */
  argument: number;
  /** Whether something that is no key follows them. */
  goesOn: boolean;
  /** `mac` if it is written for that keyboard. */
  platform: Platform | undefined;
}

export function wordsOf(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.type === "space") words.push([]);
    else words.at(-1)?.push(piece);
  }
  return words.filter((word) => word.length > 0);
}

/** In a claim, `next` can only be the key, and `gg` its letters. */
function keysOfText(text: string, isFirst: boolean): Keys | undefined {
  if (/^<[^<>]+>$/.test(text)) return namedKeys(text);
  const named = namedKeys(text);
  if (named) return named;
  return isFirst && /^[!-~]{2,3}$/.test(text) ? ([...text] as Key[]) : undefined;
}

function keysOfWord([piece, more]: readonly Piece[], isFirst: boolean): Keys | undefined {
  if (piece?.type === "key") return [piece.key];
  if (piece?.type === "text" && !more) return keysOfText(piece.value, isFirst);
  // A key that only the keymap may know of.
  if (piece?.type === "cap" && !piece.isModifier) return namedKeys(`<${piece.label}>`);
  return undefined;
}

const writtenOf = (piece: Piece): string =>
  "written" in piece ? piece.written : "value" in piece ? piece.value : "…";

export const textOfWord = (word: readonly Piece[]): string => word.map(writtenOf).join("");

const isDigitArgument = (word: readonly Piece[]): boolean =>
  word[0]?.type === "held"
    ? word[0].children.length > 0
    : /^(?:[CM]-){1,2}(?:-|-?\d+)$/.test(word[0]?.type === "key" ? word[0].key : textOfWord(word));

/** In words. Each shorter length is tried too, so there has to be a bound. */
const LONGEST_ARGUMENT = 12;

/** How many words are `C-u`, `M-5` and the like, with the number that goes with them. */
function argumentLength(words: readonly Piece[][]): number {
  let length = 0;
  for (const word of words.slice(0, -1)) {
    const [piece] = word;
    const isNumber = piece?.type === "node" || /^(-…?|-?\d+)$/.test(textOfWord(word));
    const starts = (piece?.type === "key" && piece.key === "C-u") || isDigitArgument(word);
    if (!starts && !(length > 0 && isNumber)) break;
    length++;
  }
  return length;
}

function readFrom(words: Piece[][], argument: number): Typed {
  const keys: Key[] = [];
  const wordOf: number[] = [];
  let index = argument;
  for (; index < words.length; index++) {
    const word = words[index] as Piece[];
    const more = keysOfWord(word, index === argument);
    if (!more) break;
    keys.push(...more);
    wordOf.push(...more.map(() => index));
    if (word.length > 1) break;
  }
  const isMac =
    keys.some((key) => key.includes("s-") && splitKey(key).modifiers.includes("super")) ||
    words.some((word) => /[⌃⌥⇧⌘]|^opt(ion)?[-+]/i.test(textOfWord(word)));
  return { words, keys, wordOf, argument, goesOn: index < words.length, platform: isMac ? "mac" : undefined };
}

/** The ways to read a mention: without what looks like a prefix argument, then with it. */
export function readingsOf(mention: KeyMention): [Typed, ...Typed[]] {
  mention.readings ??= read(mention);
  return mention.readings;
}

function read({ content }: KeyMention): [Typed, ...Typed[]] {
  const words = wordsOf(readTyped({ type: "kbd", children: content }));
  const readings: [Typed, ...Typed[]] = [readFrom(words, 0)];
  const longest = Math.min(argumentLength(words), LONGEST_ARGUMENT);
  for (let length = 1; length <= longest; length++) readings.unshift(readFrom(words, length));
  return readings;
}

export const textOfMention = (mention: KeyMention): string =>
  readingsOf(mention)[0].words.map(textOfWord).join(" ");
