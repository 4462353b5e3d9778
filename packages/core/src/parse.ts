import { type Dialect, dialects, findNotation, type ReadableNotationName } from "./dialects.js";
import { KeySyntaxError, quote } from "./error.js";
import type { Key, Keys } from "./key.js";
import { keyWords, knownModifier, modifierWords } from "./names.js";
import type { Notation } from "./notations.js";
import { usCharacter } from "./position.js";
import { scan } from "./scan.js";
import { suggest } from "./suggest.js";
import { scanVim } from "./vim.js";

/** Keys, or text for `parseKeys`. `undefined`, as for a command with no key, is no keys at all. */
export type KeysInput = Keys | string | undefined;

/** Says why `text` is not keys from `position` on, and what may have been meant. */
function explain(text: string, position: number): never {
  const [word = ""] = text.slice(position).split(/\s/);
  const [, first = word, joiner] = /^(\$?\w+)\s*([+-])\s*\S/.exec(text.slice(position)) ?? [];
  const modifier = joiner && suggest(first, modifierWords);
  if (!word) throw new KeySyntaxError("A key is missing", text, position);
  if (knownModifier(word.replace(/-$/, "")))
    throw new KeySyntaxError(`The modifier ${quote(word)} needs a key`, text, position);
  if (modifier || joiner === "+")
    throw new KeySyntaxError(`Unknown modifier ${quote(first)}`, text, position, modifier);
  throw new KeySyntaxError(
    `Unknown key ${quote(word)}`,
    text,
    position,
    usCharacter(word) ?? suggest(word, keyWords) ?? `<${word}>`,
  );
}

function read<Failure>(
  text: string,
  notation: ReadableNotationName | Notation | undefined,
  fail: (text: string, position: number) => Failure,
): Key[] | Failure {
  const dialect = notation ? findNotation<Dialect>(dialects, notation) : undefined;
  if (!dialect?.bracketed) return scan(text, fail, dialect);
  const keys = scanVim(text);
  return keys.length > 0 ? keys : fail(text, text.length);
}

/**
 * Reads keys in any notation (`C-x C-f`, `Ctrl+K V`, `⇧⌘P`), or in the one named; `vim` must be named. They
 * stay as written: `C-i` is not folded to `TAB`, nor is `Mod` resolved.
 * @throws {KeySyntaxError} with the position and, where there is one, a suggestion.
 */
export function parseKeys(text: string, notation?: ReadableNotationName | Notation): Key[] {
  return read(text, notation, explain);
}

/** Like `parseKeys`, but gives `undefined` for text that is not keys. */
export function tryParseKeys(text: string, notation?: ReadableNotationName | Notation): Key[] | undefined {
  return read(text, notation, () => undefined);
}

/**
 * Takes an argument that may be keys or text, and gives keys. Text is read, and refused, as by `parseKeys`
 * with no notation named.
 */
export const toKeys = (keys: KeysInput = []): Keys => (typeof keys === "string" ? scan(keys, explain) : keys);
