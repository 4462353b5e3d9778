import { type Dialect, dialects, findNotation, type ReadableNotationName } from "./dialects.js";
import { KeySyntaxError, quote } from "./error.js";
import type { Key, Keys } from "./key.js";
import { keyWords, knownModifier, modifierWords } from "./names.js";
import type { Notation } from "./notations.js";
import { scan } from "./scan.js";
import { suggest } from "./suggest.js";

/** Keys, or text for `parseKeys`. `undefined`, as for a command with no key, is no keys at all. */
export type KeysInput = Keys | string | undefined;

/** Says why `text` is not keys from `position` on, and what may have been meant. */
function explain(text: string, position: number): never {
  const [word = ""] = text.slice(position).split(/\s/);
  const [, first = word, joiner] = /^(\w+)\s*([+-])\s*\S/.exec(text.slice(position)) ?? [];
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
    suggest(word, keyWords) ?? `<${word}>`,
  );
}

const dialectOf = (notation: ReadableNotationName | Notation | undefined): Dialect | undefined =>
  notation ? findNotation<Dialect>(dialects, notation) : undefined;

/**
 * Reads keys in any notation (`C-x C-f`, `Ctrl+K V`, `⇧⌘P`), or in the one named. They stay as written:
 * `C-i` is not folded to `TAB`, nor is `Mod` resolved.
 * @throws {KeySyntaxError} with the position and, where there is one, a suggestion.
 */
export function parseKeys(text: string, notation?: ReadableNotationName | Notation): Key[] {
  return scan(text, explain, dialectOf(notation));
}

/** Like `parseKeys`, but gives `undefined` for text that is not keys. */
export function tryParseKeys(text: string, notation?: ReadableNotationName | Notation): Key[] | undefined {
  return scan(text, () => undefined, dialectOf(notation));
}

/**
 * Takes an argument that may be keys or text, and gives keys. Text is read, and refused, as by `parseKeys`
 * with no notation named.
 */
export const toKeys = (keys: KeysInput = []): Keys => (typeof keys === "string" ? scan(keys, explain) : keys);
