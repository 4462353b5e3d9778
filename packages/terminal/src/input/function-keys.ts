import type { Keys, Modifier } from "@keybook/core";
import { modifiersOf, named } from "./candidates.js";

/** Keys by the last byte of `CSI 1 ; modifiers X` or of `SS3 X`. */
const letters: Readonly<Record<string, string>> = {
  A: "<up>",
  B: "<down>",
  C: "<right>",
  D: "<left>",
  E: "<begin>",
  F: "<end>",
  G: "<begin>",
  H: "<home>",
  P: "<f1>",
  Q: "<f2>",
  R: "<f3>",
  S: "<f4>",
};

const editingKeys = ["<home>", "<insert>", "<delete>", "<end>", "<prior>", "<next>", "<home>", "<end>"];
const functionNumbers = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

/** rxvt puts the modifiers in the last byte. */
const suffixes: Readonly<Record<string, readonly Modifier[]>> = {
  "~": [],
  $: ["shift"],
  "^": ["control"],
  "@": ["control", "shift"],
};

const keypadSigns: Readonly<Record<string, string>> = {
  decimal: ".",
  divide: "/",
  multiply: "*",
  subtract: "-",
  add: "+",
  separator: ",",
  equal: "=",
  enter: "<return>",
};

/** A keypad key's name, then that of the ordinary key with the same meaning. */
export const keypadBases = (name: string): string[] => [
  `<kp-${name}>`,
  keypadSigns[name] ?? (name.length > 1 ? `<${name}>` : name),
];

/** The application keypad, `SS3 j` to `SS3 y`. */
const applicationKeypad = [..."multiply add separator subtract decimal divide".split(" "), ..."0123456789"];

function numbered(number: number): string[] | undefined {
  if (number === 57427) return keypadBases("begin");
  const editing = editingKeys[number - 1];
  if (editing) return [editing];
  const index = functionNumbers.indexOf(number);
  if (index < 0) return undefined;
  return [`<f${index + 1}>`, ...(number === 28 ? ["<help>"] : number === 29 ? ["<menu>"] : [])];
}

/** The key of `CSI number ; modifier final`, if there is one. */
export function csiKey(final: string, number?: number, modifier?: number): Keys | undefined {
  const modifiers = modifiersOf(modifier);
  const suffix = suffixes[final];
  if (suffix) {
    const bases = numbered(number ?? 0);
    return bases && named([...modifiers, ...suffix], bases);
  }
  if (final >= "a" && final <= "d" && number === undefined) {
    return named(["shift"], [letters[final.toUpperCase()] as string]);
  }
  if (final === "Z" && (number ?? 1) === 1) return named([...modifiers, "shift"], ["<tab>"]);
  // A cursor report ends as xterm's F3 does. But F3 has no numbers, or else row 1 and some modifier.
  const isF3 = modifier === undefined ? number === undefined : number === 1 && modifier > 1 && modifier <= 16;
  if (final === "R" && !isF3) return undefined;
  const base = letters[final];
  if (!base) return undefined;
  if ((number ?? 1) === 1) return named(modifiers, [base]);
  // Older terminals leave out the leading 1.
  return modifier === undefined && (number ?? 0) <= 16 ? named(modifiersOf(number), [base]) : undefined;
}

/** The key of `SS3 modifier final`, if there is one. */
export function ss3Key(final: string, modifier?: number): Keys | undefined {
  const modifiers = modifiersOf(modifier);
  if (final >= "a" && final <= "d") return named(["control"], [letters[final.toUpperCase()] as string]);
  const keypad = { M: "enter", X: "equal" }[final] ?? applicationKeypad[final.charCodeAt(0) - 0x6a];
  if (keypad) return named(modifiers, keypadBases(keypad));
  const base = letters[final] ?? { I: "<tab>", " ": "SPC" }[final];
  return base ? named(modifiers, [base]) : undefined;
}

/** The Linux console's F1 to F5, `CSI [ A` to `CSI [ E`. */
export const consoleKey = (final: string): Keys | undefined =>
  final >= "A" && final <= "E" ? named([], [`<f${final.charCodeAt(0) - 64}>`]) : undefined;
