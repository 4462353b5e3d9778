import type { NotationName } from "@keybook/core";
import { MODIFIERS } from "../model/key-names.js";
import { type Capitals, isCharacter, readStrokes, type Stroke } from "../model/spelling.js";
import { choicesIn } from "./key-values.js";
import type { Finding } from "./scope.js";

// What one entry cannot tell, the habits of the whole file can.

const count = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length;

const isSmall = ({ base }: Stroke): boolean => isCharacter(base) && base !== base.toUpperCase();
const isCapital = ({ base }: Stroke): boolean => isCharacter(base) && base !== base.toLowerCase();

/** A capital means Shift in a file that writes small letters too. After a modifier, it must be the rarer case. */
export function capitalsIn(texts: readonly string[]): Capitals {
  const strokes = texts.flatMap(choicesIn).flatMap((text) => readStrokes(text) ?? []);
  const modified = strokes.filter(({ modifiers }) => modifiers.length > 0 && !modifiers.includes("shift"));
  return { alone: strokes.some(isSmall), modified: count(modified, isSmall) > count(modified, isCapital) };
}

export function notationOf(texts: readonly string[]): NotationName {
  const vim = count(texts, (text) => /<[acdms]-|<(cr|leader|space|esc)>/i.test(text));
  const emacs = count(texts, (text) => /(^|\s)[ACMS]-./.test(text));
  const pc = count(texts, (text) => /\b(ctrl|control|alt|shift|cmd|meta|mod)\b|orctrl/i.test(text));
  return pc >= Math.max(vim, emacs) ? "pc" : vim >= emacs ? "vim" : "emacs";
}

/** Whether a list can only be a sequence: it repeats a key, or starts with a modifier. */
export const isPlainlySequence = (texts: readonly string[]): boolean =>
  new Set(texts).size < texts.length ||
  ((texts[0]?.length ?? 0) > 1 && MODIFIERS.has(texts[0]?.toLowerCase() ?? ""));

/**
 * Whether the records of a file list the presses of a sequence, or a choice of keys. Sequences share their first
 * keys, and a command that has a choice of keys then needs a record for each.
 */
export function listsAreSequences(findings: readonly Finding[]): boolean {
  const records = findings.filter(({ isRecord }) => isRecord);
  const lists = records.filter(({ texts }) => texts.length > 1);
  const distinct = (list: readonly Finding[], nameOf: (finding: Finding) => unknown): number =>
    new Set(list.map((finding) => JSON.stringify([finding.modes, finding.platforms, nameOf(finding)]))).size;
  const shared = lists.length - distinct(lists, ({ texts }) => texts[0]);
  const repeats = distinct(records, ({ action }) => action) < records.length;
  return (
    lists.some(({ texts }) => new Set(texts).size < texts.length) || shared * 4 >= lists.length || repeats
  );
}

/** The first keys of sequences written `Ctrl+K, Ctrl+C`. A comma mostly gives a choice, but no choice starts several. */
export function prefixesBeforeCommas(findings: readonly Finding[]): Set<string> {
  const seen = new Set<string>();
  const prefixes = new Set<string>();
  for (const { modes, texts } of findings) {
    const first = texts.length === 1 ? /^(\w+\+\S+), /.exec(texts[0] ?? "")?.[1] : undefined;
    if (first === undefined) continue;
    if (seen.has(`${modes} ${first}`)) prefixes.add(first);
    seen.add(`${modes} ${first}`);
  }
  return prefixes;
}
