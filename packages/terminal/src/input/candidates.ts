import { chord, joinKey, type Key, type Keys, keyCandidates, type Modifier, splitKey } from "@keybook/core";

const modifierBits: readonly Modifier[] = ["shift", "meta", "control", "super", "hyper", "meta"];

/** Reads xterm's and kitty's modifier parameter, which is one more than a mask. Lock bits are left out. */
export const modifiersOf = (parameter = 1): Modifier[] =>
  modifierBits.filter((_, bit) => Math.max(parameter - 1, 0) & (1 << bit));

export const unshifted = (modifiers: readonly Modifier[]): Modifier[] =>
  modifiers.filter((modifier) => modifier !== "shift");

/** The candidates of a key that may go by any of `bases`, the most exact first. */
export const named = (modifiers: readonly Modifier[], bases: readonly string[]): Keys =>
  bases.flatMap((base) => keyCandidates(joinKey(base.length > 1 ? modifiers : unshifted(modifiers), base)));

export const pressed = (modifiers: readonly Modifier[], base: string): Keys =>
  keyCandidates(chord(modifiers, base));

export function withMeta(key: Key): Key {
  const { modifiers, base } = splitKey(key);
  return joinKey([...modifiers, "meta"], base);
}

const namedBytes: Readonly<Record<string, string>> = {
  "\t": "<tab>",
  "\r": "<return>",
  "\x1b": "<escape>",
  "\x7f": "<backspace>",
};

export const nameOfByte = (character: string): string | undefined => namedBytes[character];

/** Control bytes that two chords share. */
const sharedBytes: Readonly<Record<string, readonly string[]>> = {
  "\0": ["SPC", "@"],
  "\b": ["h", "<backspace>"],
  "\x1f": ["_", "/"],
};

/** The candidates of a character that came as itself. */
export function typed(character: string): Keys {
  const shared = sharedBytes[character];
  if (shared) return named(["control"], shared);
  return keyCandidates(joinKey([], nameOfByte(character) ?? character));
}
