import { chord } from "./chord.js";
import type { Dialect } from "./dialects.js";
import { isAsciiName, isCharacter, joinKey, type Key, type Modifier, modifiersIn } from "./key.js";
import { macDialect } from "./mac.js";
import { knownBase, knownModifier, startsVerbatim } from "./names.js";

/**
 * The keys of `text`, or what `fail` makes of the offset at which it stops making sense. Each key is some modifiers
 * and then a base. It is read in two ways, since one `+` anywhere in the text makes all the letters labels.
 */
export function scan<Failure>(
  text: string,
  fail: (text: string, position: number) => Failure,
  dialect: Dialect = macDialect,
): Key[] | Failure {
  // `capitals` says that letters are the labels on keys, whose case does not count. It holds for the whole text.
  let { modifiers: labels = {}, keys = {}, bareNames, capitals } = dialect;
  let position = 0;
  /** Whether names keep their spelling from here on. */
  let verbatim = false;
  /** Whether this key is written the Emacs way, so that `C-i` is `TAB` and the case of a letter counts. */
  let hyphens = false;
  const asWritten: Key[] = [];
  const asLabels: Key[] = [];

  function peek(pattern: RegExp, offset = 0): string[] {
    pattern.lastIndex = position + offset;
    return pattern.exec(text) ?? [];
  }

  function readModifier(): Modifier | undefined {
    const [whole = "", word = "", hyphen] = peek(/([a-z]+)(?:\s*\+\s*|(-)(?=[^ \t\n\r\f]))/iy);
    const named = knownModifier(word, hyphen) ?? (hyphen && modifiersIn(word)[0]);
    if (named) {
      position += whole.length;
      if (hyphen) hyphens = true;
      else capitals = true;
      return named;
    }
    // The notation may have labels of its own, such as `⌘`.
    for (const [modifier, label] of Object.entries(labels)) {
      if (!text.startsWith(label, position)) continue;
      const isWord = /\p{L}$/u.test(label);
      // After a glyph, a plus that ends the word is the key.
      const [joiner] = peek(isWord ? /\s*\+\s*|-(?=\S)/y : /[+-](?=\S)|\s+\+\s+(?=\S)|\s*/y, label.length);
      if (joiner !== undefined) {
        position += label.length + joiner.length;
        capitals ||= !isWord;
        return modifier as Modifier;
      }
    }
  }

  function readBase(modifiers: Modifier[]): string | undefined {
    const [whole = "", inner = "", name] = peek(
      /<((?:[ACHMSs]-(?!>))*)([^\s<>][^<>\t\n\r\f]*)>(?![^ \t\n\r\f])/y,
    );
    if (name) {
      position += whole.length;
      modifiers.push(...modifiersIn(inner));
      return isAsciiName(name) ? name : (!verbatim && !isCharacter(name) && knownBase(name)) || `<${name}>`;
    }
    // Two words may be one name, as `Page Down` is. A pattern with `\p{L}` would take milliseconds to compile.
    const pair = bareNames ? [] : peek(/[^\s\d]{2,} [^\s\d]{2,}(?!\S)/y);
    for (const word of [...pair, ...peek(/[^ \t\n\r\f]+/y)]) {
      const base = baseOfWord(word);
      if (base) {
        position += word.length;
        return base;
      }
    }
  }

  /** The key that a word without brackets names: by the notation's own label, as itself, or by a known name. */
  function baseOfWord(word: string): string | undefined {
    const labelled = !verbatim && Object.keys(keys).find((base) => keys[base] === word);
    if (labelled) {
      capitals ||= isCharacter(word);
      return labelled;
    }
    if (isCharacter(word) || isAsciiName(word)) return word;
    const known = knownBase(word.replace(" ", ""));
    if (known && !verbatim) return known;
    if ((bareNames || known) && !/[<>]/.test(word)) return `<${word}>`;
  }

  for (;;) {
    position += (peek(/[ \t\n\r\f]*/y)[0] as string).length;
    if (asWritten[0] && !text[position]) return capitals ? asLabels : asWritten;
    const modifiers: Modifier[] = [];
    hyphens = false;
    for (let modifier = readModifier(); modifier; modifier = readModifier()) modifiers.push(modifier);
    const base = readBase(modifiers);
    if (!base) return fail(text, position);
    asWritten.push(joinKey(modifiers, base));
    asLabels.push((hyphens ? joinKey : chord)(modifiers, base));
    verbatim ||= startsVerbatim(base);
  }
}
