import type { Layout } from "./layouts.js";

/** The three rows of letters, as the US layout has them, and the X key code at which each begins. */
const US_ROWS = ["qwertyuiop[]", "asdfghjkl;'", "zxcvbnm,./"];
const ROW_CODES = [24, 38, 52];

/** The keys outside those rows. The numbers are X key codes, which name places and not characters. */
const OTHER_KEYS: Record<string, number | string> = {
  ...Object.fromEntries([..."1234567890-="].map((label, index) => [label, 10 + index])),
  "`": 49,
  "\\": 51,
  Ro: 97,
  Ctrl: 37,
  Shift: 50,
  Alt: 64,
  AltGr: 108,
  CapsLock: 66,
  Space: 65,
  Enter: 36,
  Tab: 23,
  Backspace: 22,
  Up: 111,
  Left: 113,
  Right: 114,
  Down: 116,
  F2: 68,
  F3: 69,
  F4: 70,
  F8: 74,
  F9: 75,
  F10: 76,
  Pause: 127,
  // Its code is 9, which xdotool would take for the digit.
  Escape: "Escape",
};

function codeOf(label: string): number | string {
  const row = US_ROWS.findIndex((labels) => label.length === 1 && labels.includes(label));
  const code = row < 0 ? OTHER_KEYS[label] : ROW_CODES[row] + US_ROWS[row].indexOf(label);
  if (!code) throw new Error(`No key is labelled ${JSON.stringify(label)}`);
  return code;
}

/** xdotool's arguments for presses such as `Ctrl+z Shift+/`, in which each key is named by its US label. */
export const toolArguments = (presses: string): string[] =>
  presses.split(" ").flatMap((press) => {
    const codes = press.split("+").map((label) => String(codeOf(label)));
    return [
      ...codes.flatMap((code) => ["keydown", "--delay", "1", code]),
      ...codes.reverse().flatMap((code) => ["keyup", "--delay", "1", code]),
    ];
  });

/** The US label of the key that types a letter. On a layout without Latin letters, those are where the US has them. */
export function placeOf({ rows }: Layout, letter: string): string {
  const row = rows.findIndex((letters) => letters.includes(letter));
  return row < 0 ? letter : US_ROWS[row][[...rows[row]].indexOf(letter)];
}

/** The presses that type a word. */
export const spell = (layout: Layout, word: string): string =>
  [...word].map((letter) => placeOf(layout, letter)).join(" ");
