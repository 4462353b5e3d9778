import type { Modifier } from "@keybook/core";
import { rememberingSome } from "@keybook/markup/internal";
import { baseNamed, MODIFIER_WORDS } from "./key-words.js";

/** `C-x`, `Ctrl-x`, `Ctrl+X`, `⌃X`, `<C-x>`, `^X`, or a key with no modifier. */
export type Manner = "emacs" | "hyphen" | "plus" | "glyph" | "bracket" | "caret" | "bare";

interface Extent {
  start: number;
  end: number;
}

export interface KeyStroke extends Extent {
  type: "key";
  modifiers: Modifier[];
  /** What else the modifiers may mean: `Meta+K` is Alt to some and Cmd to others. */
  orModifiers?: Modifier[];
  /** A character in the case that it was written in, or a name as keymaps have it. */
  base: string;
  manner: Manner;
  /** Whether the name is that of no usual key, so that it is one only if a keymap binds it. */
  isUnusual?: boolean;
}

/** A keystroke; typed `text`; or a `blank` for the reader to fill, such as `<n>` or a `@var`. */
export type Stroke = KeyStroke | (Extent & { type: "text" | "blank" });

const WORD = [...MODIFIER_WORDS.keys()].map((word) => word.replace("$", "\\$")).join("|");
/** A modifier, or two with a slash or parentheses for two platforms, as in `Ctrl/Cmd`. */
const MODIFIER = new RegExp(
  `[([]?(${WORD})(?: ?[/|] ?(${WORD})| ?\\((${WORD})(?: (?:on|for) [a-z/ ]+)?\\))?[)\\]]?( ?[-+] ?(?=\\S)| (?=\\S)|)`,
  "iy",
);
/** As in `<Ctrl>s`, `<Primary><Shift>p` and `<Ctrl>+S`. */
const GTK_MODIFIER = /<([a-z]+)>(?: ?[-+] ?(?=\S)|(?=\S))/iy;
const ONLY_MODIFIERS = new RegExp(`^(?:(?:${WORD})\\)? ?[-+/(]? ?)+$`, "i");
const LETTERS: Readonly<Record<string, Modifier>> = {
  C: "control",
  c: "control",
  M: "meta",
  A: "meta",
  S: "shift",
  s: "super",
  D: "super",
  H: "hyper",
};
const BRACKETED = /<((?:[A-Za-z]+[-+])*(?:[^\s<>]+(?: [a-z]+){0,2}|[<>]))>/y;
const CARET = /^\^[A-Z]$/;
const BLANK = /…|\.{3}|\{[a-z]\w*\}|\[(?:[a-z]{3,}|\w-\w)\]/y;
const NAMES = [/[a-z]{2,} [a-z]{2,}\b/iy, /[a-z]+(?:-[a-z\d]+)+\b/iy, /[a-z]\w+/iy, /[^\x20-\x7e]/uy];
/** Such a word may be keys run together, as `gg` is. A longer one is text. */
const LONGEST_RUN = 4;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Whether the text is modifiers that still lack their key, as `Ctrl` and `Ctrl+Alt+` are. In `⌘/` the slash is the key. */
export const isHeld = (text: string): boolean =>
  (ONLY_MODIFIERS.test(text) && !/[⌃⌥⇧⌘]\/$/.test(text)) || /^([ACMSs]-)+$/.test(text);

type Held = Pick<KeyStroke, "modifiers" | "orModifiers" | "manner" | "end">;

function readModifiers(text: string, start: number, inBrackets: boolean): Held {
  const [modifiers, others]: [Modifier[], Modifier[]] = [[], []];
  let [end, manner]: [number, Manner] = [start, "bare"];
  for (;;) {
    const written = text.charAt(end);
    const letter = LETTERS[inBrackets ? written.toUpperCase() : written];
    if (letter && text[end + 1] === "-" && /\S/.test(text.charAt(end + 2))) {
      modifiers.push(letter);
      others.push(written === "A" ? "alt" : written === "s" ? "super" : letter);
      [end, manner] = [end + 2, "emacs"];
      continue;
    }
    const [tag = "", tagged = ""] = (written === "<" && matchAt(GTK_MODIFIER, text, end)) || [];
    const inTag = MODIFIER_WORDS.get(tagged.toLowerCase());
    if (inTag) {
      modifiers.push(inTag);
      others.push(inTag);
      [end, manner] = [end + tag.length, "plus"];
      continue;
    }
    const [whole = "", word = "", slashed, enclosed = slashed, joiner = ""] =
      matchAt(MODIFIER, text, end) ?? [];
    const first = MODIFIER_WORDS.get(word.toLowerCase());
    const next = text.charAt(end + whole.length);
    const isGlyph = word.length === 1;
    // With nothing between them, a capital shows where the key starts: `CtrlQ`.
    const isJoined = joiner !== "" || isGlyph || (/^[A-Z][a-z]+$/.test(word) && /[A-Z]/.test(next));
    if (!first || !next || !isJoined) break;
    const second = MODIFIER_WORDS.get(enclosed?.toLowerCase() ?? "") ?? first;
    const isMeta = /^meta$/i.test(word);
    const isPortable = first !== second && [first, second].every((each) => /control|super/.test(each));
    modifiers.push(isPortable ? "mod" : isMeta && joiner.includes("+") ? "super" : first);
    others.push(isPortable ? "mod" : isMeta && !joiner.includes("+") ? "super" : second);
    [end, manner] = [end + whole.length, isGlyph ? "glyph" : joiner.includes("-") ? "hyphen" : "plus"];
  }
  return { modifiers, manner, end, ...(others.join() !== modifiers.join() && { orModifiers: others }) };
}

function readName(text: string, start: number): { base: string; end: number } | undefined {
  for (const pattern of NAMES) {
    const [word] = matchAt(pattern, text, start) ?? [];
    const base = word && baseNamed(word);
    // `f2(x)` is a formula.
    if (word && base && !/^\(\w\)/.test(text.slice(start + word.length)))
      return { base, end: start + word.length };
  }
  return undefined;
}

const characterAt = (text: string, at: number): string => String.fromCodePoint(text.codePointAt(at) ?? 32);

/** `<left>`, `<C-x>`, `<ctrl+x>`, `<XF86Back>`, or the blank `<n>`. */
function readBracketed(text: string, start: number): Stroke | undefined {
  const [whole, inner = ""] = matchAt(BRACKETED, text, start) ?? [];
  if (!whole) return undefined;
  const end = start + whole.length;
  const held = readModifiers(inner, 0, true);
  const name = inner.slice(held.end);
  const isCharacter = name === characterAt(name, 0);
  if (isCharacter && held.end === 0 && /\w/.test(name)) return { type: "blank", start, end };
  const base = baseNamed(name) ?? (isCharacter ? name : undefined);
  const stroke: KeyStroke = {
    ...held,
    type: "key",
    base: base ?? `<${name}>`,
    manner: "bracket",
    start,
    end,
  };
  return base ? stroke : { ...stroke, isUnusual: true };
}

/** A keystroke that is more than a bare character. */
function readSpelled(text: string, start: number): Stroke | undefined {
  if (CARET.test(text))
    return { type: "key", modifiers: ["control"], base: text.charAt(1), manner: "caret", start: 0, end: 2 };
  const held = readModifiers(text, start, false);
  const bracketed = readBracketed(text, held.end);
  const isBare = held.end === start;
  if (bracketed?.type === "key") {
    const modifiers = [...held.modifiers, ...bracketed.modifiers];
    return isBare ? bracketed : { ...bracketed, modifiers, manner: held.manner, start };
  }
  const [blank] = matchAt(BLANK, text, held.end) ?? [];
  if (bracketed || (blank && (isBare || text[start] !== "[")))
    return { type: "blank", start, end: bracketed?.end ?? held.end + (blank?.length ?? 0) };
  // As in `[Ctrl]+[S]`.
  const [square, label = ""] =
    (!isBare && text[start] === "[" && matchAt(/\[([^\]\s]+)\]/y, text, held.end)) || [];
  const inSquare = [...label].length === 1 ? label : baseNamed(label);
  if (square && inSquare)
    return { ...held, type: "key", base: inSquare, start, end: held.end + square.length };
  const name = readName(text, held.end);
  // `gt` is two keys, though `<gt>` is one.
  if (name && !(isBare && /^(lt|gt|cr|bar|dot)$/i.test(text.slice(start, name.end))))
    return { ...held, ...name, type: "key", start };
  if (isBare) return undefined;
  const [word] = matchAt(/[\p{L}\d]{2,}\S*/uy, text, held.end) ?? [];
  if (word) return { type: "text", start, end: held.end + word.length };
  const base = characterAt(text, held.end);
  return { ...held, type: "key", base, start, end: held.end + base.length };
}

/** Where a run of plain characters ends: at a space, a bracketed key or a chord. */
const RUN = /\S+?(?=$|\s|<[^\s<>]+>|…|\{[a-z]\w*\}|\[(?:[a-z]{3,}|\w-\w)\]|(?:Ctrl|Alt|Shift)-\S)/uy;
/** What parts two strokes that are pressed one after the other, as in `Space-j` and `Esc + x`. */
const THEN = / ?\+ ?(?=\S)|-(?=\S)/y;

function strokesIn(text: string, spellsOut: boolean): Stroke[] {
  const strokes: Stroke[] = [];
  for (let at = 0; at < text.length; ) {
    if (/\s/.test(text.charAt(at))) {
      at++;
      continue;
    }
    const spelled = readSpelled(text, at);
    if (spelled) {
      strokes.push(spelled);
      const isNamed = spelled.type === "key" && /\w[\w>]$/.test(text.slice(at, spelled.end));
      const isStop = isNamed && /^[.,;]$/.test(text.slice(spelled.end)) && !text.endsWith(">", spelled.end);
      const then = spelled.type === "key" ? matchAt(THEN, text, spelled.end) : null;
      at = isStop ? text.length : spelled.end + (then?.[0].length ?? 0);
      continue;
    }
    const [run = text.charAt(at)] = matchAt(RUN, text, at) ?? [];
    const characters = [...run];
    const isAttached = at === 0 || strokes.at(-1)?.end === at || /\S/.test(text.charAt(at + run.length));
    // `INV` is the label of some key, and `ZZ` is two.
    if (/^[A-Z]{3,}$/.test(run) || characters.length > (isAttached || spellsOut ? LONGEST_RUN : 1)) {
      strokes.push({ type: "text", start: at, end: at + run.length });
      at += run.length;
    } else {
      for (const base of characters) {
        strokes.push({ type: "key", modifiers: [], base, manner: "bare", start: at, end: at + base.length });
        at += base.length;
      }
    }
  }
  return strokes;
}

// A manual names most keys many times.
const readAsWords = rememberingSome((text: string) => strokesIn(text, false));
const readSpelledOut = rememberingSome((text: string) => strokesIn(text, true));

/**
 * Reads text as keystrokes, in any spelling that docs use. A short first word is its letters. A later one is text,
 * as in `C-x b foo`, unless `spellsOut`, as in `SPC ff`.
 */
export const readStrokes = (text: string, spellsOut = false): readonly Stroke[] =>
  spellsOut ? readSpelledOut(text) : readAsWords(text);
