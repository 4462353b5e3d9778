import {
  formatKeyTokens,
  type Key,
  type Keys,
  type Notation,
  notations,
  type Platform,
  resolveMod,
  splitKey,
} from "@keybook/core";
import { isSamePress, namedKeys } from "@keybook/markup/internal";

/** One keystroke in an author's spelling. */
export interface Stroke {
  modifiers: string[];
  /** What follows each modifier. */
  joiner: string;
  label: string;
  /** Whether the label is a key's name, which `@key` may mark. */
  isNamed: boolean;
}

const { pc, mac, emacs } = notations;

/** The notation of a keystroke as an author wrote it, with that author's words for the modifiers. */
function notationOf(sample: string): Notation {
  if (/[⌃⌥⇧⌘]/.test(sample)) return { ...mac, joiner: /[⌃⌥⇧⌘]\+./.test(sample) ? "+" : "" };
  const joiner = /^[a-z]{3,}([-+])./i.exec(sample)?.[1];
  if (!joiner) return emacs;
  const word = (pattern: RegExp): string | undefined => pattern.exec(sample)?.[0];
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

export const strokeText = ({ modifiers, joiner, label }: Stroke): string =>
  [...modifiers, label].join(joiner);

function strokeOf(key: Key, notation: Notation, platform: Platform | undefined, keepsMod: boolean): Stroke {
  const hasMod = keepsMod && key.startsWith("Mod-");
  const shown = hasMod ? (key.slice(4) as Key) : resolveMod(key, platform);
  const tokens = formatKeyTokens([shown], notation, { platform })[0]?.tokens ?? [];
  const modifiers = tokens.filter(({ type }) => type === "modifier").map(({ text }) => text);
  const isNamed = [...splitKey(shown).base].length > 1;
  const label = tokens.find(({ type }) => type === "key")?.text ?? "";
  return { modifiers: hasMod ? ["Mod", ...modifiers] : modifiers, joiner: notation.joiner, label, isNamed };
}

/**
 * Spells keys in the manner of `sample`, a keystroke with modifiers. With `labels`, a letter that stands alone
 * is the label on its key, as in HTML's `<kbd>`.
 */
export function spellLike(
  keys: Keys,
  sample: string,
  platform: Platform | undefined,
  labels: boolean,
): Stroke[] {
  const notation = notationOf(sample);
  const keepsMod = /^mod\b/i.test(sample);
  const isSmall = notation !== emacs && /[a-z]/.test(sample) && sample === sample.toLowerCase();
  const hasChord = keys.some((key) => splitKey(key).modifiers.length > 0);
  return keys.map((key) => {
    if (/^\p{L}$/u.test(key)) {
      const isCapital = key !== key.toLowerCase();
      const showsLabel =
        notation === emacs ? labels && isCapital : labels || (hasChord && notation.joiner !== "-");
      if (!showsLabel) return strokeOf(key, emacs, platform, false);
      const stroke = strokeOf(key, notation === emacs ? pc : notation, platform, false);
      return isSmall ? { ...stroke, label: stroke.label.toLowerCase() } : stroke;
    }
    const stroke = strokeOf(key, notation, platform, keepsMod);
    const small = { ...stroke, label: stroke.label.toLowerCase() };
    const wanted =
      isSmall && stroke.modifiers.length > 0
        ? [{ ...small, modifiers: small.modifiers.map((word) => word.toLowerCase()) }]
        : [];
    // Not every key can be written in every manner: `Alt-F` has Shift in it.
    const readsBack = (each: Stroke): boolean =>
      isSamePress(namedKeys(strokeText(each)) ?? [], [key], platform);
    return [...wanted, stroke, small].find(readsBack) ?? strokeOf(key, emacs, platform, keepsMod);
  });
}
