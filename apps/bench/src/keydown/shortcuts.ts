/// <reference lib="dom" />

/** A shortcut, apart from any library's spelling. */
export interface Shortcut {
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  /** A small letter, or a function key such as `F1`. */
  readonly key: string;
}

export const KEYS_IN_BATCH = 8;

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const functionKeys = Array.from({ length: 12 }, (_, index) => `F${index + 1}`);

const withEveryModifier = (key: string): Shortcut[] =>
  Array.from({ length: 8 }, (_, bits) => ({
    ctrl: !!(bits & 1),
    alt: !!(bits & 2),
    shift: !!(bits & 4),
    key,
  }));

/** 36 keys with each mix of Ctrl, Alt and Shift: 288 shortcuts. */
export const bound: readonly Shortcut[] = [...letters, ...functionKeys.slice(0, 10)].flatMap(
  withEveryModifier,
);
export const unbound: readonly Shortcut[] = functionKeys.slice(10).flatMap(withEveryModifier);

/** Joins the names of the modifiers that are held, and the key, by `+`. */
export function spell(
  { ctrl, alt, shift, key }: Shortcut,
  names: readonly string[] = ["Control", "Alt", "Shift"],
): string {
  return [...names.filter((_, index) => [ctrl, alt, shift][index]), key].join("+");
}

/** What a US keyboard reports for a shortcut. */
export function eventInit({ ctrl, alt, shift, key }: Shortcut): KeyboardEventInit {
  const isLetter = key.length === 1;
  const keyCode = isLetter ? key.toUpperCase().charCodeAt(0) : 111 + Number(key.slice(1));
  return {
    key: shift ? key.toUpperCase() : key,
    code: isLetter ? `Key${key.toUpperCase()}` : key,
    keyCode,
    which: keyCode,
    ctrlKey: ctrl,
    altKey: alt,
    shiftKey: shift,
    bubbles: true,
    cancelable: true,
  };
}

/** The `index`th of 17,576 three-key sequences, none of which starts with a key in `bound` or `unbound`. */
export const sequence = (index: number): string =>
  `s-${[1, 26, 676].map((place) => letters[Math.floor(index / place) % 26]).join(" ")}`;
