import type { KeyEvent } from "./event.js";
import { foldKey, joinKey, type Key, type Keys, keyCharacter, nameOf, splitKey, without } from "./key.js";

export interface DescriptionOptions {
  /** Whether names stand in angle brackets. Default: `true`. */
  readonly angles?: boolean;
}

/** Describes one key as Emacs does, which writes `M-TAB` as `C-M-i`. For people, use `formatKeys`. */
export function singleKeyDescription(
  event: Key | KeyEvent,
  { angles = true }: DescriptionOptions = {},
): string {
  const key = foldKey(typeof event === "string" ? event : event.key);
  const { modifiers, base } = splitKey(key);
  if (base === "TAB" && modifiers.includes("meta")) return joinKey([...modifiers, "control"], "i");
  const name = nameOf(base);
  return name && !angles ? key.slice(0, -base.length) + name : key;
}

/** Describes a key sequence as Emacs does, which writes `ESC x` as `M-x`. For people, use `formatKeys`. */
export function keyDescription(keys: Keys, options?: DescriptionOptions): string {
  const merged: Key[] = [];
  for (const key of keys.map(foldKey)) {
    const { modifiers, base } = splitKey(key);
    if (merged.at(-1) === "ESC" && key !== "ESC" && !nameOf(base) && !modifiers.includes("meta")) {
      merged[merged.length - 1] = joinKey([...modifiers, "meta"], base);
    } else {
      merged.push(key);
    }
  }
  return merged.map((key) => singleKeyDescription(key, options)).join(" ");
}

const metaBit = 2 ** 27;

/**
 * Describes a character as it shows in text: `^C` for a control character, `M-m` or `M-^M` for a meta one.
 * It takes a key, or a code point in which bit 27 is Meta, as in Emacs.
 * @throws {RangeError} for anything that is not a character.
 */
export function textCharDescription(character: number | Key): string {
  const [meta, code] = typeof character === "number" ? splitCode(character) : splitCharacterKey(character);
  if (!Number.isInteger(code) || code < 0 || code > 0x10ffff) {
    throw new RangeError(`${character} is not a character`);
  }
  const text = code < 32 || code === 127 ? `^${String.fromCharCode(code ^ 64)}` : String.fromCodePoint(code);
  return meta ? `M-${text}` : text;
}

const splitCode = (code: number): [meta: boolean, code: number] =>
  code >= metaBit ? [true, code - metaBit] : [false, code];

function splitCharacterKey(key: Key): [meta: boolean, code: number] {
  const { modifiers, base } = splitKey(key);
  const character = keyCharacter(joinKey(without(modifiers, "meta"), base));
  return [modifiers.includes("meta"), character?.codePointAt(0) ?? Number.NaN];
}
