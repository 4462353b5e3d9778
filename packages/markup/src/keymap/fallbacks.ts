import {
  chord,
  foldKey,
  joinKey,
  type Key,
  type Keys,
  keyCandidates,
  type Platform,
  resolveMod,
  splitKey,
} from "@keybook/core";
import { NAMED_TWINS } from "@keybook/core/internal";
import { remembering } from "../remember.js";

/** The function keys that a manual means too when it writes an ASCII key, and their like. */
const PRESSED_AS: Readonly<Record<string, string>> = { ...NAMED_TWINS, "<deletechar>": "<delete>" };

/** Pairs that terminals send as one character. */
const SAME_CHARACTER: Readonly<Record<string, string>> = { SPC: "@", "@": "SPC", "/": "_", _: "/" };

/** Each symbol of a US keyboard, then what it is with Shift. */
const SHIFTED = "`~1!2@3#4$5%6^7&8*9(0)-_=+[{]}\\|;:'\",<.>/?";

function presses(key: Key): Key[] {
  const { modifiers, base } = splitKey(key);
  const unshifted = modifiers.filter((modifier) => modifier !== "shift");
  const isShifted = unshifted.length < modifiers.length;
  const keys = [key];
  if (Object.hasOwn(PRESSED_AS, base)) keys.push(joinKey(modifiers, PRESSED_AS[base] as string));
  if (base === "<backtab>") keys.push(joinKey([...modifiers, "shift"], "<tab>"));
  if (modifiers.includes("control") && Object.hasOwn(SAME_CHARACTER, base)) {
    keys.push(joinKey(modifiers, SAME_CHARACTER[base] as string));
  }
  const symbol = base.length === 1 ? SHIFTED.indexOf(base) : -1;
  if (symbol % 2 === 0 && isShifted) keys.push(joinKey(unshifted, SHIFTED.charAt(symbol + 1)));
  if (symbol % 2 === 1 && !isShifted) keys.push(joinKey([...modifiers, "shift"], SHIFTED.charAt(symbol - 1)));
  if (isShifted && /^\p{L}$/u.test(base)) keys.push(chord(modifiers, base));
  // A click is a press and a release, with a drag between if the mouse has moved.
  const button = /^<(?:drag-)?(mouse-\d+)>$/.exec(base)?.[1];
  if (button) keys.push(joinKey(modifiers, `<down-${button}>`));
  // On a link, Emacs takes a click of the first button for one of the second.
  if (key === "<mouse-1>") keys.push(joinKey([], "<mouse-2>"));
  return keys;
}

/** The keys that what a manual writes as `key` may be bound as, the most exact first. */
export function fallbacksOf(key: Key, platform: Platform | undefined): Key[] {
  // Most keys are letters with no other spelling.
  if (/^(C-)?(M-)?[a-hj-ln-z]$/.test(key)) return [key];
  return [...new Set(presses(foldKey(resolveMod(key, platform))).flatMap(keyCandidates))];
}

/** Whether typing `written` starts with pressing `bound`. */
export function startsWith(written: Keys, bound: Keys, platform: Platform | undefined): boolean {
  return bound.every((key, index) => {
    const typed = written[index];
    return typed !== undefined && fallbacksOf(typed, platform).includes(foldKey(resolveMod(key, platform)));
  });
}

/** Whether two sequences are one to the person who types them. */
export const isSamePress = (first: Keys, second: Keys, platform: Platform | undefined): boolean =>
  first.length === second.length &&
  (startsWith(first, second, platform) || startsWith(second, first, platform));

/** Makes an `isSamePress` for comparing thousands of sequences, which works out each key's fallbacks only once. */
export function samePressTest(platform: Platform | undefined): (first: Keys, second: Keys) => boolean {
  const fallbacks = remembering((key: Key) => fallbacksOf(key, platform));
  const folded = remembering((key: Key) => foldKey(resolveMod(key, platform)));
  const presses = (written: Keys, bound: Keys): boolean =>
    bound.every((key, index) => fallbacks(written[index] as Key).includes(folded(key)));
  return (first, second) =>
    first.length === second.length && (presses(first, second) || presses(second, first));
}
