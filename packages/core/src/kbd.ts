import { KeySyntaxError, quote } from "./error.js";
import { foldKey, isAsciiName, isCharacter, joinKey, type Key, type KeyParts, modifiersIn } from "./key.js";

/** Matches each word of Emacs notation. A name in angle brackets may have spaces in it. */
export const wordPattern = (): RegExp => /<[^ <>\t\n\f\r][^<>\t\n\f\r]*>(?![^ \t\n\f\r])|[^ \t\n\f\r]+/g;

/** Splits off a word's modifiers, on either side of an opening angle bracket. */
export function splitWord(word: string): KeyParts {
  const [, outer = "", rest = ""] = /^((?:[ACHMSs]-(?!$))*)(.*)$/s.exec(word) ?? [];
  const [, inner = "", name] = /^<((?:[ACHMSs]-(?!>$))*)(.+)>$/s.exec(rest) ?? [];
  const base = name === undefined ? rest : isAsciiName(name) && !inner ? name : `<${name}>`;
  return { modifiers: modifiersIn(outer + inner), base };
}

/** The keys of the word that stands at `position` in `text`. */
export function readWord(word: string, text: string, position: number): Key[] {
  const { modifiers, base } = splitWord(word);
  if (isCharacter(base) || isAsciiName(base) || /^<.+>$/s.test(base))
    return [foldKey(joinKey(modifiers, base))];
  if (modifiers.length === 0) return [...base].map((character) => joinKey([], character));
  throw new KeySyntaxError(
    `A modifier needs one character or a name in angle brackets, not ${quote(base)},`,
    text,
    position + word.length - base.length,
  );
}

/**
 * Reads Emacs notation as Emacs does: `C-i` is `TAB`, and a bare word is its letters.
 * @throws {KeySyntaxError} for a modifier on a word, as in `C-foo`.
 */
export function kbd(text: string): Key[] {
  return [...text.matchAll(wordPattern())].flatMap((match) => readWord(match[0], text, match.index));
}

const strictWord =
  /^(A-)?(C-)?(H-)?(M-)?(S-)?(s-)?([^\0- \x7f]|<(?![ACHMSs]-)[\w-]+>|NUL|RET|TAB|LFD|ESC|SPC|DEL)$/u;

/** Whether `text` is strict Emacs notation: single spaces, one key a word, modifiers in order and outside brackets. */
export function keyValid(text: string): boolean {
  return text.split(" ").every((word) => strictWord.test(word));
}
