import {
  formatKeys,
  formatKeyTokens,
  type Key,
  type Notation,
  notations,
  type Platform,
  resolveMod,
  splitKey,
} from "@keybook/core";
import { readStrokes } from "../mentions/strokes.js";
import { keyOf } from "../typing/capitals.js";
import { pressOf } from "../typing/press.js";

/** One keystroke in an author's spelling. */
export interface Spelled {
  modifiers: string[];
  /** What follows each modifier. */
  joiner: string;
  label: string;
  /** Whether the label is a key's name, which `@key` may mark. */
  isNamed: boolean;
}

/** How a page writes keys. */
export interface Manner {
  /** One of its keystrokes with modifiers, as written. */
  sample: string;
  platform: Platform | undefined;
  /** Whether a letter that stands alone is the label on its key, and so a capital. */
  hasLabels: boolean;
  /** Whether a function key is `F5`, even where chords are written the Emacs way. */
  hasCapitalF: boolean;
}

const { pc, mac, emacs } = notations;
const PORTABLE = /^(?:mod|cmdorctrl|accel|(?:ctrl|cmd|command|⌘) ?\/ ?(?:ctrl|cmd|command|⌘))/i;

/** The notation of a keystroke as an author wrote it, with that author's words for the modifiers. */
function notationOf(sample: string): Notation {
  if (/^[⌃⌥⇧⌘](?! ?\/)/.test(sample)) return { ...mac, joiner: /^[⌃⌥⇧⌘]( ?\+ ?)./.exec(sample)?.[1] ?? "" };
  const joiner = /^[a-z/⌘ ]{3,}?( ?[-+] ?)./i.exec(sample)?.[1];
  if (!joiner) return emacs;
  const word = (pattern: RegExp): string | undefined => pattern.exec(sample.replace(PORTABLE, ""))?.[0];
  const command = word(/\b(cmd|command)\b/i);
  const modifiers = {
    ...pc.modifiers,
    control: word(/\b(ctrl|control)\b/i) ?? "Ctrl",
    meta: word(/\b(alt|opt|option)\b/i) ?? (command ? "Option" : "Alt"),
    super:
      word(/\b(cmd|command|super|win|windows|meta(?=\+))\b/i) ?? (/\bopt/i.test(sample) ? "Cmd" : "Super"),
  };
  // On a Mac it is the custom to name Cmd first in words, though last in glyphs.
  const { super: first, ...rest } = modifiers;
  const isCommandFirst = command && !/^(shift|opt|alt|ctrl|control)/i.test(sample);
  return { ...pc, joiner, modifiers: isCommandFirst ? { super: first, ...rest } : modifiers };
}

export const spelledText = ({ modifiers, joiner, label }: Spelled): string =>
  [...modifiers, label].join(joiner);

function spelledIn(
  key: Key,
  notation: Notation,
  platform: Platform | undefined,
  mod: string | undefined,
): Spelled {
  const keepsMod = mod !== undefined && key.startsWith("Mod-");
  const shown = keepsMod ? (key.slice(4) as Key) : resolveMod(key, platform);
  const tokens = formatKeyTokens([shown], notation, { platform })[0]?.tokens ?? [];
  const modifiers = tokens.filter(({ type }) => type === "modifier").map(({ text }) => text);
  const label = tokens.find(({ type }) => type === "key")?.text ?? "";
  const isNamed = [...splitKey(shown).base].length > 1;
  return { modifiers: keepsMod ? [mod, ...modifiers] : modifiers, joiner: notation.joiner, label, isNamed };
}

/** Vim's `<C-x>`, and the `<ctrl+x>` of programs that follow it halfway. */
function bracketed(key: Key, manner: Manner): Spelled {
  const inner = manner.sample.slice(1, -1);
  const isVim = /^[a-z]-/i.test(inner);
  const vim = formatKeys([key], "vim", { platform: manner.platform });
  const words = spelledText(spell(key, { ...manner, sample: inner, hasLabels: false }, true));
  const label = isVim || !vim.startsWith("<") ? vim : `<${words.replace(/^<(.+)>$/, "$1")}>`;
  const own = /^[a-z]/.test(inner)
    ? label.replace(/^<.+[-+](?=.)|^<\w\w+>$/, (part) => part.toLowerCase())
    : label;
  return {
    modifiers: [],
    joiner: "",
    label: /^M-/.test(inner) ? own.replace("A-", "M-") : /^A-/.test(inner) ? own.replace("M-", "A-") : own,
    isNamed: false,
  };
}

/** GTK's `<Ctrl><Shift>s`. */
function tagged(key: Key, manner: Manner): Spelled {
  const joiner = /^<\w+>( ?[-+] ?)./.exec(manner.sample)?.[1] ?? "";
  const sample = manner.sample.replace(/<(\w+)>(?: ?[-+] ?)?(?=.)/g, "$1+").replace(/^primary/i, "Ctrl");
  const { modifiers, label } = spell(key, { ...manner, sample }, true);
  const text = [...modifiers.map((word) => `<${word}>`), label].join(joiner);
  return { modifiers: [], joiner: "", label: text, isNamed: false };
}

/** `^X` where that can be written, and `[Ctrl]+[X]`. */
function ornate(key: Key, manner: Manner): Spelled {
  const plain = spell(key, { ...manner, sample: "Ctrl+X" }, true);
  const { modifiers, label } = plain;
  if (manner.sample[0] === "^")
    return /^Ctrl\+[A-Z]$/.test(spelledText(plain)) ? { ...plain, modifiers: [], label: `^${label}` } : plain;
  const joiner = /\]( ?\+ ?)/.exec(manner.sample)?.[1] ?? "+";
  return modifiers.length === 0
    ? plain
    : { ...plain, modifiers: modifiers.map((word) => `[${word}]`), joiner, label: `[${label}]` };
}

function readsAs(spelled: Spelled, key: Key, platform: Platform | undefined): boolean {
  const [stroke, more] = readStrokes(spelledText(spelled));
  if (stroke?.type !== "key" || more) return false;
  // `Alt-F` has Shift in it, and `Alt+F` has not.
  return (
    pressOf(keyOf(stroke, stroke.modifiers, stroke.manner === "hyphen" ? "shift" : "label"), platform) ===
    pressOf(key, platform)
  );
}

/** Spells a key in a page's manner. `followsChord` says that the sequence has modifiers in it. */
export function spell(key: Key, manner: Manner, followsChord: boolean): Spelled {
  const { sample, platform, hasLabels } = manner;
  if (/^[[^]./.test(sample)) return ornate(key, manner);
  if (/^<[a-z]{3,}>./i.test(sample)) return tagged(key, manner);
  if (/^<.+>$/.test(sample)) return bracketed(key, manner);
  const notation = notationOf(sample);
  if (manner.hasCapitalF && /^<f\d+>$/.test(key)) return spelledIn(key, pc, platform, undefined);
  const mod = PORTABLE.exec(sample)?.[0];
  const isSmall = notation !== emacs && /[a-z]/.test(sample) && sample === sample.toLowerCase();
  const hasSmallLetter = isSmall || (notation !== emacs && /[-+ ]\p{Ll}$/u.test(sample));
  if (/^\p{L}$/u.test(key)) {
    const isCapital = key !== key.toLowerCase();
    const isLabel =
      notation === emacs
        ? hasLabels && isCapital && !followsChord
        : hasLabels || (followsChord && notation.joiner !== "-");
    if (!isLabel) return spelledIn(key, emacs, platform, undefined);
  }
  const usual = spelledIn(key, /^\p{L}$/u.test(key) && notation === emacs ? pc : notation, platform, mod);
  const small = { ...usual, label: usual.label.toLowerCase() };
  const allSmall = { ...small, modifiers: small.modifiers.map((word) => word.toLowerCase()) };
  const allCapital = {
    ...usual,
    modifiers: usual.modifiers.map((word) => word.toUpperCase()),
    label: usual.label.toUpperCase(),
  };
  if (/^(CTRL|ALT|SHIFT|CMD)\b[^a-z]+$/.test(sample) && readsAs(allCapital, key, platform)) return allCapital;
  const wanted =
    isSmall && (usual.modifiers.length > 0 || !usual.isNamed)
      ? [allSmall]
      : hasSmallLetter && !usual.isNamed
        ? [small]
        : [];
  return (
    [...wanted, usual, small].find((each) => readsAs(each, key, platform)) ??
    spelledIn(key, emacs, platform, mod)
  );
}
