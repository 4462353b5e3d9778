import { formatKeys, type Key, type Platform } from "@keybook/core";
import { MARKED_KEY } from "../../format.js";
import { isHeld, spell } from "../notation.js";

export type Range = readonly [start: number, end: number];

export interface Stroke {
  readonly start: number;
  readonly end: number;
  /** What it is on each platform, which differs only for `Mod`. */
  readonly identities: readonly string[];
}

/** Text that is ready to be searched. Offsets in `shown` and in `folded` are the same. */
export interface Searchable {
  readonly shown: string;
  readonly folded: string;
  readonly strokes: readonly Stroke[];
}

const SAME: Readonly<Record<string, string>> = { "‘": "'", "’": "'", "“": '"', "”": '"', ς: "σ", ı: "i" };
const foldedLetters = new Map(Object.entries(SAME));

function foldLetter(letter: string): string {
  let folded = foldedLetters.get(letter);
  if (folded === undefined) {
    const plain = letter.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
    folded = [plain.toLowerCase().normalize(), letter.toLowerCase()].find(({ length }) => length === 1);
    folded ??= letter;
    foldedLetters.set(letter, folded);
  }
  return folded;
}

/** Without case and accents, and of the same length. */
export const fold = (text: string): string => text.replace(/[\u0080-\uffff]/g, foldLetter).toLowerCase();

const identities = new Map<string, string[]>();

/** A keyboard's labels tell which spellings are one key: `RET` and `<return>` are both Enter. */
export function identitiesOf(key: string): string[] {
  const on = (platform: Platform): string => formatKeys([key as Key], "pc", { platform });
  if (!identities.has(key)) identities.set(key, isHeld(key) ? [] : [on("linux"), on("mac")]);
  return identities.get(key) as string[];
}

export function searchable(marked: string): Searchable {
  const strokes: Stroke[] = [];
  let growth = 0;
  const flowing = marked.replace(/\s{2,}|[^\S ]/g, " ").normalize();
  const shown = flowing.replace(MARKED_KEY, (mark, key: string, written: string, at: number) => {
    const text = spell(key, written);
    strokes.push({ start: at + growth, end: at + growth + text.length, identities: identitiesOf(key) });
    growth += text.length - mark.length;
    return text;
  });
  return { shown, folded: fold(shown), strokes };
}
