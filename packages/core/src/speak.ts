import { toCapital } from "./case.js";
import { findNotation } from "./dialects.js";
import { nameOf } from "./key.js";
import { type Notation, type NotationName, notations } from "./notations.js";
import type { KeysInput } from "./parse.js";
import { type FormatOptions, shownStrokes } from "./strokes.js";

// Screen readers skip punctuation at their usual settings, so each mark needs a word.
const spokenKeys: Readonly<Record<string, string>> = {
  RET: "Enter",
  TAB: "Tab",
  ESC: "Escape",
  DEL: "Backspace",
  SPC: "Space",
  LFD: "Line Feed",
  NUL: "Null",
  "<return>": "Enter",
  "<prior>": "Page Up",
  "<next>": "Page Down",
  "<left>": "Left Arrow",
  "<right>": "Right Arrow",
  "<up>": "Up Arrow",
  "<down>": "Down Arrow",
  "<print>": "Print Screen",
  "!": "Exclamation Mark",
  '"': "Double Quote",
  "#": "Hash",
  $: "Dollar",
  "%": "Percent",
  "&": "Ampersand",
  "'": "Apostrophe",
  "(": "Left Parenthesis",
  ")": "Right Parenthesis",
  "*": "Asterisk",
  "+": "Plus",
  ",": "Comma",
  "-": "Minus",
  ".": "Period",
  "/": "Slash",
  ":": "Colon",
  ";": "Semicolon",
  "<": "Less Than",
  "=": "Equals",
  ">": "Greater Than",
  "?": "Question Mark",
  "@": "At Sign",
  "[": "Left Bracket",
  "\\": "Backslash",
  "]": "Right Bracket",
  "^": "Caret",
  _: "Underscore",
  "`": "Backquote",
  "{": "Left Brace",
  "|": "Vertical Bar",
  "}": "Right Brace",
  "~": "Tilde",
};

const titleCase = (words: string): string => words.replace(/(?<=^| )./gu, toCapital);

/** Keys as words for a screen reader: `Control X, Control F`. The notation decides the modifiers' names. */
export function speakKeys(
  keys: KeysInput,
  notation: NotationName | Notation = "emacs",
  options: FormatOptions = {},
): string {
  const table = findNotation(notations, notation);
  return shownStrokes(keys, { ...table, capitals: true }, options)
    .map(({ modifiers, base, verbatim }) => {
      const held = modifiers.map((modifier) => table.spoken?.[modifier] ?? titleCase(modifier));
      const words = (nameOf(base) ?? base).replace(/^kp-/, "keypad ").replaceAll("-", " ");
      return [...held, verbatim ? words : (spokenKeys[base] ?? titleCase(words))].join(" ");
    })
    .join(", ");
}
