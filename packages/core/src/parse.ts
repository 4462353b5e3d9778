import { chord } from "./chord.js";
import { type Dialect, dialects, findNotation, macDialect, type ReadableNotationName } from "./dialects.js";
import { KeySyntaxError, quote } from "./error.js";
import { isAsciiName, isCharacter, joinKey, type Key, type Modifier, modifiersIn } from "./key.js";
import { knownBase, knownKeyWords, knownModifier, knownModifierWords, startsVerbatim } from "./names.js";
import type { Notation } from "./notations.js";
import { suggest } from "./suggest.js";

interface Scanner {
  readonly text: string;
  readonly dialect: Dialect;
  position: number;
  /** Whether letters are the labels on keys, whose case does not count. It holds for the whole text. */
  capitals: boolean;
  /** Whether names keep their spelling from here on. */
  verbatim: boolean;
}

interface Stroke {
  readonly modifiers: Modifier[];
  readonly base: string;
  /** Whether it is written with Emacs's hyphens, so that `C-i` is `TAB`. */
  readonly hyphens: boolean;
}

function peek(scanner: Scanner, pattern: RegExp): string[] {
  pattern.lastIndex = scanner.position;
  return pattern.exec(scanner.text) ?? [];
}

function take(scanner: Scanner, pattern: RegExp): string[] {
  const match = peek(scanner, pattern);
  scanner.position += match[0]?.length ?? 0;
  return match;
}

const blanks = /[ \t\n\r\f]*/y;

/** Reads a modifier that the notation has a label of its own for, such as `⌘`. */
function readLabelledModifier(scanner: Scanner): Modifier | undefined {
  for (const [modifier, label] of Object.entries(scanner.dialect.modifiers ?? {})) {
    const isWord = /\p{L}$/u.test(label);
    if (scanner.text.startsWith(label, scanner.position)) {
      const start = scanner.position;
      scanner.position += label.length;
      // After a glyph, a plus that ends the word is the key.
      if (take(scanner, isWord ? /\s*\+\s*|-(?=\S)/y : /[+-](?=\S)|\s+\+\s+(?=\S)|\s*/y).length) {
        scanner.capitals ||= !isWord;
        return modifier as Modifier;
      }
      scanner.position = start;
    }
  }
  return undefined;
}

function readBase(scanner: Scanner, modifiers: Modifier[]): string | undefined {
  const [, inner = "", name] = take(
    scanner,
    /<((?:[ACHMSs]-(?!>))*)([^\s<>][^<>\t\n\r\f]*)>(?![^ \t\n\r\f])/y,
  );
  if (name) {
    modifiers.push(...modifiersIn(inner));
    if (isAsciiName(name)) return name;
    return (!scanner.verbatim && !isCharacter(name) && knownBase(name)) || `<${name}>`;
  }

  const { keys = {}, bareNames } = scanner.dialect;
  const [pair = ""] = bareNames ? [] : peek(scanner, /\p{L}{2,} \p{L}{2,}(?!\S)/uy);
  const [single = ""] = peek(scanner, /[^ \t\n\r\f]+/y);
  for (const word of [pair, single]) {
    const labelled = scanner.verbatim ? undefined : Object.keys(keys).find((base) => keys[base] === word);
    scanner.capitals ||= Boolean(labelled) && isCharacter(word);
    const known = knownBase(word.replace(" ", ""));
    const base =
      labelled ??
      (isCharacter(word) || isAsciiName(word) ? word : undefined) ??
      (scanner.verbatim ? undefined : known) ??
      ((bareNames || known) && /^[^<>]+$/.test(word) ? `<${word}>` : undefined);
    if (base) {
      scanner.position += word.length;
      return base;
    }
  }
  return undefined;
}

function readStroke(scanner: Scanner): Stroke | undefined {
  const modifiers: Modifier[] = [];
  let hyphens = false;
  for (;;) {
    const [whole = "", word = "", joiner = "+"] = peek(scanner, /([a-z]+)(?:\s*\+\s*|(-)(?=[^ \t\n\r\f]))/iy);
    const named = knownModifier(word, joiner) ?? (joiner === "-" ? modifiersIn(word)[0] : undefined);
    if (named) {
      scanner.position += whole.length;
      if (joiner === "-") hyphens = true;
      else scanner.capitals = true;
    }
    const modifier = named ?? readLabelledModifier(scanner);
    if (!modifier) break;
    modifiers.push(modifier);
  }
  const base = readBase(scanner, modifiers);
  return base ? { modifiers, base, hyphens } : undefined;
}

/** The keys of `text`, or the offset at which it stops making sense. */
function scan(text: string, notation: ReadableNotationName | Notation | undefined): Key[] | number {
  const dialect = notation ? findNotation<Dialect>(dialects, notation) : (macDialect as Dialect);
  const scanner: Scanner = {
    text,
    dialect,
    position: 0,
    capitals: dialect.capitals ?? false,
    verbatim: false,
  };
  const strokes: Stroke[] = [];
  take(scanner, blanks);
  do {
    const stroke = readStroke(scanner);
    if (!stroke) return scanner.position;
    strokes.push(stroke);
    scanner.verbatim ||= startsVerbatim(stroke.base);
    take(scanner, blanks);
  } while (scanner.position < text.length);
  return strokes.map(({ modifiers, base, hyphens }) =>
    (scanner.capitals && !hyphens ? chord : joinKey)(modifiers, base),
  );
}

function explain(text: string, position: number): KeySyntaxError {
  const word = /^\S*/.exec(text.slice(position))?.[0] ?? "";
  if (!word) return new KeySyntaxError("A key is missing", text, position);
  if (knownModifier(word.replace(/-$/, ""), "+")) {
    return new KeySyntaxError(`The modifier ${quote(word)} needs a key`, text, position);
  }
  const [, first = word, joiner] = /^(\w+)\s*([+-])\s*\S/.exec(text.slice(position)) ?? [];
  const modifier = joiner && suggest(first, knownModifierWords());
  return modifier || joiner === "+"
    ? new KeySyntaxError(`Unknown modifier ${quote(first)}`, text, position, modifier)
    : new KeySyntaxError(
        `Unknown key ${quote(word)}`,
        text,
        position,
        suggest(word, knownKeyWords()) ?? `<${word}>`,
      );
}

/**
 * Reads keys in any notation (`C-x C-f`, `Ctrl+K V`, `⇧⌘P`), or in the one named. They stay as written:
 * `C-i` is not folded to `TAB`, nor is `Mod` resolved.
 * @throws {KeySyntaxError} with the position and, where there is one, a suggestion.
 */
export function parseKeys(text: string, notation?: ReadableNotationName | Notation): Key[] {
  const result = scan(text, notation);
  if (typeof result === "number") throw explain(text, result);
  return result;
}

/** Like `parseKeys`, but gives `undefined` for text that is not keys. */
export function tryParseKeys(text: string, notation?: ReadableNotationName | Notation): Key[] | undefined {
  const result = scan(text, notation);
  return typeof result === "number" ? undefined : result;
}
