import type { Name, Names } from "../names.js";
import { between, KEY, type Prose, take, wordsOf } from "../prose.js";
import { head, namedIn, state } from "./common.js";
import { endOfKeys } from "./key-run.js";

export const SEPARATOR: RegExp = /^[\s:=→–—"”\]】-]+/;
/** What precedes the keys is a label if it is no longer than this. */
const LONGEST_LABEL = 100;
/** With no mark after it, a label is short, and does not end as "Then press" does. */
const BARE_LABEL =
  /^[^.,:;]{3,50}(?<!\b(?:press|hit|typ|us|hold|tap)(?:e|t?ing)?|\b(?:and|or|the|to|is|by|of|on|for|then|as|a|keys?)) $/i;

/** The commands that some words name, in code or by being a title from start to end. */
export function namesIn(prose: Prose, names: Names, start: number, end?: number): Name[] {
  const named = namedIn(prose, start, end);
  if (named.length > 0) return named;
  const titled = names.of({ text: wordsOf(prose, start, end).replace(SEPARATOR, "").trim(), style: "cell" });
  return titled ? [titled] : [];
}

/** Where the keys are in "Save: K", "Save (K)" and "Save [K]", and with `isListed`, in "Save K". */
function keysAfterLabel(text: string, isListed: boolean): { start: number; end: number } | undefined {
  const first = text.indexOf(KEY);
  const label = text.slice(0, first);
  const end = endOfKeys(text, first) ?? first;
  const [opening] = (first <= LONGEST_LABEL && /(?:: | [=→–—/-] |[([])$/.exec(label)) || [];
  if (!opening)
    return isListed && BARE_LABEL.test(label) && /^\.?$/.test(text.slice(end))
      ? { start: first, end }
      : undefined;
  const isClosed =
    opening.length === 1
      ? /^[)\]]\.? ?$/.test(text.slice(end))
      : /^(?:[.:]|$)/.test(text.slice(end)) || text.slice(0, end).trimEnd().endsWith(",");
  return isClosed ? { start: first - opening.length, end } : undefined;
}

/** Gives keys that follow a short label its words and its command, and says whether there were any. */
export function readLabelled(prose: Prose, names: Names, shape: string, isListed: boolean): boolean {
  const found = prose.keys.size > 0 && keysAfterLabel(prose.text, isListed);
  if (!found) return false;
  const { start, end } = found;
  head(between(prose.keys, start, end), [wordsOf(prose, 0, start), wordsOf(prose, end)]);
  state(take(prose, prose.keys, start, end), namesIn(prose, names, 0, start), { shape, isTight: true });
  return true;
}
