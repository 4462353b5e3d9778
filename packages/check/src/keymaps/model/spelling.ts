import { chord, joinKey, type Key, type Keys, type Modifier } from "@keybook/core";
import { baseCalled, MODIFIERS } from "./key-names.js";

/** One press as a file writes it. What a capital letter means is decided later, by `keysOf`. */
export interface Stroke {
  readonly modifiers: readonly Modifier[];
  readonly base: string;
}

/** Whether a capital letter implies Shift, when it stands alone and when it follows a modifier. */
export interface Capitals {
  readonly alone: boolean;
  readonly modified: boolean;
}

/** For programs in which a letter is the label on its key, so that `Ctrl+S` and `ctrl+s` are the same. */
export const LABELS: Capitals = { alone: false, modified: false };

/** For programs in which a capital is always a shifted letter. */
export const SHIFTED: Capitals = { alone: true, modified: true };

/** No key sequence is longer, in characters or in presses. */
const MAX_TEXT = 100;

export const isCharacter = (text: string): boolean => /^.$/su.test(text);

const isModifierWord = (word: string): boolean => word.length > 1 && MODIFIERS.has(word.toLowerCase());

const GLYPHS: Readonly<Record<string, string>> = { "⌃": "ctrl", "⌥": "alt", "⇧": "shift", "⌘": "cmd" };

const CONTROL_CHARACTERS: Readonly<Record<string, string>> = {
  "\t": "<tab>",
  "\n": "<return>",
  "\r": "<return>",
  "\x1b": "<escape>",
};

/** Reads one press: `ctrl+x`, `C-x`, `Ctrl_x`, `CtrlX`, `^X`, `⌘X`, `page_up`. */
export function readStroke(text: string): Stroke | undefined {
  if (isCharacter(text)) return { modifiers: [], base: CONTROL_CHARACTERS[text] ?? text };
  if (text.length > MAX_TEXT) return undefined;
  if (/^<.+>$/s.test(text)) return readStroke(text.slice(1, -1));
  const caret = /^\^([A-Za-z])$/.exec(text)?.[1];
  if (caret) return { modifiers: ["control"], base: caret.toLowerCase() };
  const [, glyph = "", afterGlyph] = /^([⌃⌥⇧⌘])\+?(.+)$/s.exec(text) ?? [];
  if (afterGlyph) return readStroke(`${GLYPHS[glyph]}+${afterGlyph}`);
  const [, word = "", joiner, rest = ""] =
    /^(\$?[a-z]+)([-+_])(.+)$/is.exec(text) ?? /^(Ctrl|Alt|Shift)()([^a-z].*)$/s.exec(text) ?? [];
  const isMetaKey = joiner === "+" && word.toLowerCase() === "meta";
  const modifier = isMetaKey ? "super" : MODIFIERS.get(word.toLowerCase());
  // The capital in `CtrlQ` only shows where the key starts.
  const key = joiner === "" && isCharacter(rest) ? rest.toLowerCase() : rest;
  const inner = modifier && (word.length > 1 || joiner === "-") ? readStroke(key) : undefined;
  if (modifier && inner) return { modifiers: [modifier, ...inner.modifiers], base: inner.base };
  // Last, since a name's hyphens do not count, and `C-r` is not `CR`.
  const named = baseCalled(text);
  return named === undefined ? undefined : { modifiers: [], base: named };
}

/** Reads a word that is one press, or several in Vim's manner: `<C-w>v`, `<leader>ff`, `gg`. */
function readWord(word: string): Stroke[] | undefined {
  // These two are names of keys, but more often Vim's sequences.
  const whole = /^(gt|at)$/.test(word) ? undefined : readStroke(word);
  if (whole) return [whole];
  const pieces = word.match(/<(?:[^<>]+-[<>]|[^<>]+)>|./gsu) ?? [];
  // Anything longer is more likely a word than a run of keys.
  if (pieces.length > 3 && pieces.every(isCharacter)) return undefined;
  const strokes = pieces.map((piece) => readStroke(isCharacter(piece) ? piece : piece.slice(1, -1)));
  return strokes.every((stroke) => stroke !== undefined) ? strokes : undefined;
}

/** The words of a sequence, with those that make one press joined: `Ctrl Shift J`, `Ctrl + J`, `Page Up`. */
function wordsOf(text: string): string[] {
  const joined = text
    .trim()
    .replace(/(?<=[⌃⌥⇧⌘])\s+/g, "")
    .replace(/,? then /g, " ")
    .replace(/(\w+)\s+\+\s+(?=\S)/g, (whole, word: string) => (isModifierWord(word) ? `${word}+` : whole))
    .replace(/\b(page|arrow|caps|num|print) (up|down|left|right|lock|screen)\b/gi, "$1$2");
  const words: string[] = [];
  let held = "";
  for (const word of joined.split(/\s+/)) {
    if (isModifierWord(word)) held += `${word}+`;
    else words.push(held + word);
    if (!isModifierWord(word)) held = "";
  }
  return held ? [] : words;
}

/** Reads a key sequence in any of the spellings that configuration files use. */
export function readStrokes(text: string): Stroke[] | undefined {
  if (text === "" || text.length > MAX_TEXT) return undefined;
  const words = (isCharacter(text) ? [text] : wordsOf(text)).map(readWord);
  const strokes = words.every((word) => word !== undefined) ? words.flat() : [];
  return strokes.length > 0 ? strokes : undefined;
}

function keyOf({ modifiers, base }: Stroke, capitals: Capitals): Key {
  const isCapital = isCharacter(base) && base !== base.toLowerCase();
  const isShifted = isCapital && (modifiers.length > 0 ? capitals.modified : capitals.alone);
  if (base === "<backtab>") return joinKey([...modifiers, "shift"], "<tab>");
  return chord(isShifted ? [...modifiers, "shift"] : modifiers, base);
}

export const keysOf = (strokes: readonly Stroke[], capitals: Capitals): Keys =>
  strokes.map((stroke) => keyOf(stroke, capitals));

/** Reads presses that a format lists one by one, or gives nothing if any is unknown. */
export function readPresses(presses: readonly string[], capitals: Capitals): Keys | undefined {
  const strokes = presses.map(readStroke);
  const isSound = strokes.length > 0 && strokes.length <= MAX_TEXT;
  return isSound && strokes.every((stroke) => stroke !== undefined) ? keysOf(strokes, capitals) : undefined;
}
