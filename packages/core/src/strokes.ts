import { toCapital, toSmall } from "./case.js";
import { resolveMod } from "./chord.js";
import {
  controlName,
  isAsciiName,
  type Key,
  type Modifier,
  nameOf,
  type Platform,
  splitKey,
  without,
} from "./key.js";
import { knownBase, startsVerbatim } from "./names.js";
import type { Notation } from "./notations.js";
import { type KeysInput, toKeys } from "./parse.js";
import { usCharacter } from "./position.js";
import { asInVim } from "./vim.js";

export interface FormatOptions {
  /** Decides `Mod`. Default: the notation's own, so Cmd for `mac` and Ctrl for the rest. */
  readonly platform?: Platform;
}

/** A key as a notation shows it, before any labels are chosen. */
export interface ShownStroke {
  readonly key: Key;
  /** In the notation's order. */
  readonly modifiers: readonly Exclude<Modifier, "mod">[];
  readonly base: string;
  /** Whether the base is a name that must keep its spelling. */
  readonly verbatim: boolean;
}

/** Spells out what a keyboard's labels leave unsaid: `P` is Shift and P, `<backtab>` is Shift and Tab. */
function asOnKeyboard(modifiers: readonly Modifier[], base: string): [readonly Modifier[], string] {
  const shifted = [...without(modifiers, "shift"), "shift" as const];
  const name = nameOf(base) ?? "";
  if (name.length === 1 && controlName(name) && modifiers.includes("control"))
    return [modifiers, toCapital(name)];
  if (base === "<backtab>") return [shifted, "<tab>"];
  if (base === "<deletechar>") return [modifiers, "<delete>"];
  return toSmall(base) === base ? [modifiers, toCapital(base)] : [shifted, base];
}

/** What is printed on the key at a position such as `<code-KeyW>`: the notation's word for it, or the US layout's. */
function positionLabel(base: string, notation: Notation): string | undefined {
  const code = /^<code-(\w+)>$/.exec(base)?.[1];
  return code && (notation.keys?.[base] ?? usCharacter(code)?.toUpperCase());
}

export function shownStrokes(keys: KeysInput, notation: Notation, options: FormatOptions): ShownStroke[] {
  const order = Object.keys(notation.modifiers) as Exclude<Modifier, "mod">[];
  const inOrder = (held: readonly Modifier[]): ShownStroke["modifiers"] =>
    order.filter((modifier) => held.includes(modifier));
  let afterVerbatimPrefix = false;
  return toKeys(keys).map((written) => {
    const key = resolveMod(written, options.platform ?? notation.platform);
    let { modifiers, base } = splitKey(key);
    const name = nameOf(base) ?? "";
    const isWord = name.length > 1;
    const known = isWord && !afterVerbatimPrefix ? knownBase(name) : undefined;
    base = known ?? base;
    const label = notation.capitals && !afterVerbatimPrefix ? positionLabel(base, notation) : undefined;
    if (label) return { key, modifiers: inOrder(modifiers), base: label, verbatim: false };
    if (notation.capitals && !(isWord && afterVerbatimPrefix))
      [modifiers, base] = asOnKeyboard(modifiers, base);
    if (notation.bracketed && !(isWord && afterVerbatimPrefix))
      ({ modifiers, base } = asInVim({ modifiers, base }));
    const verbatim = nameOf(base) ? !known : afterVerbatimPrefix && isAsciiName(base);
    afterVerbatimPrefix ||= startsVerbatim(base);
    return { key, modifiers: inOrder(modifiers), base, verbatim };
  });
}
