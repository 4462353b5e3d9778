import { tryParseKeys } from "@keybook/core";

/** The names that MkDocs has for signs, and for the keys that we call otherwise. */
const NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    backslash: "\\",
    bar: "|",
    pipe: "|",
    "brace-left": "{",
    "brace-right": "}",
    "bracket-left": "[",
    "bracket-right": "]",
    "open-bracket": "[",
    "close-bracket": "]",
    colon: ":",
    comma: ",",
    "double-quote": '"',
    "single-quote": "'",
    equal: "=",
    exclam: "!",
    grave: "`",
    greater: ">",
    less: "<",
    minus: "-",
    hyphen: "-",
    period: ".",
    plus: "+",
    question: "?",
    semicolon: ";",
    slash: "/",
    tilde: "~",
    underscore: "_",
    "arrow-up": "Up",
    "arrow-down": "Down",
    "arrow-left": "Left",
    "arrow-right": "Right",
    windows: "Win",
    spc: "Space",
    fn: "Fn",
  }),
);

/** MkDocs's `++ctrl+x++`. Its neighbours tell it from `C++ and C++`. */
export const PLUS_KEYS: string = String.raw`(?<![\w+])\+\+(?:[\w-]+|"[^"+\n]+")(?:\+(?:[\w-]+|"[^"+\n]+")){0,8}\+\+(?![\w+])`;

function labelOf(name: string): string | undefined {
  if (name.startsWith('"')) return name.slice(1, -1);
  const label = name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const isKnown = name.length === 1 || tryParseKeys(`Ctrl+${label}`) || tryParseKeys(`${label}+F1`);
  return NAMES.get(name.toLowerCase()) ?? (isKnown ? label : undefined);
}

/** What `++ctrl+x++` would be between `<kbd>` and `</kbd>`, if all its names are known. */
export function chordOf(written: string): string | undefined {
  const labels = written.slice(2, -2).split("+").map(labelOf);
  return labels.includes(undefined) ? undefined : labels.join("+");
}
