import { findNotation } from "./dialects.js";
import { isAsciiName, type Key, nameOf } from "./key.js";
import { type Notation, type NotationName, notations } from "./notations.js";
import type { KeysInput } from "./parse.js";
import { type FormatOptions, type ShownStroke, shownStrokes } from "./strokes.js";

export interface KeyToken {
  readonly type: "modifier" | "key" | "punctuation";
  readonly text: string;
}

/** One key of a sequence, in pieces for markup. */
export interface FormattedKey {
  /** The key, with `Mod` resolved. */
  readonly key: Key;
  /** The tokens' text, joined. */
  readonly text: string;
  readonly tokens: readonly KeyToken[];
}

function labelOf({ base, verbatim }: ShownStroke, notation: Notation): string {
  const name = nameOf(base);
  const label = verbatim ? undefined : notation.keys?.[base];
  return label ?? (name && notation.name ? notation.name(name, !verbatim) : base);
}

/** The part of a label that shares a pair of angle brackets with its modifiers, if the notation has them so. */
function nameInBrackets(label: string, hasModifiers: boolean, notation: Notation): string | undefined {
  if (notation.bracketed && (hasModifiers || isAsciiName(label))) return nameOf(label) ?? label;
  return notation.modifiersInside && hasModifiers ? nameOf(label) : undefined;
}

function tokensOf(stroke: ShownStroke, notation: Notation): KeyToken[] {
  const label = labelOf(stroke, notation);
  const modifiers = stroke.modifiers.flatMap((modifier): KeyToken[] => [
    { type: "modifier", text: notation.modifiers[modifier] },
    ...(notation.joiner ? [{ type: "punctuation", text: notation.joiner } as const] : []),
  ]);
  const name = nameInBrackets(label, modifiers.length > 0, notation);
  if (!name) return [...modifiers, { type: "key", text: label }];
  return [
    { type: "punctuation", text: "<" },
    ...modifiers,
    { type: "key", text: name },
    { type: "punctuation", text: ">" },
  ];
}

/** `formatKeys` in pieces, one entry a key. Their texts, joined by the notation's `separator`, are what people see. */
export function formatKeyTokens(
  keys: KeysInput,
  notation: NotationName | Notation = "emacs",
  options: FormatOptions = {},
): FormattedKey[] {
  const table = findNotation(notations, notation);
  return shownStrokes(keys, table, options).map((stroke) => {
    const tokens = tokensOf(stroke, table);
    return { key: stroke.key, text: tokens.map((token) => token.text).join(""), tokens };
  });
}

/**
 * Writes keys for people, in `emacs` notation unless another is given. It never folds: `ESC x` and `M-TAB`
 * stay. `aria-keyshortcuts` reads a space as "or", so give that attribute single keys only.
 */
export function formatKeys(
  keys: KeysInput,
  notation: NotationName | Notation = "emacs",
  options: FormatOptions = {},
): string {
  const table = findNotation(notations, notation);
  const text = formatKeyTokens(keys, table, options)
    .map((key) => key.text)
    .join(table.separator ?? " ");
  return text && table.around ? table.around[0] + text + table.around[1] : text;
}
