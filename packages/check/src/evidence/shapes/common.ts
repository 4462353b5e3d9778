import { matchesIn } from "../../matches.js";
import type { Claim } from "../claim.js";
import type { Name } from "../names.js";
import { type Prose, pattern, take } from "../prose.js";
import type { Stated } from "../types.js";

export const listOf = (item: string): string => `${item}(?:(?:,? (?:and|or) |, | ?/ ?)${item}){0,8}`;
export const NAMES: string = listOf("<N>");

/** As many keys as commands go together in order; otherwise each key is said to run one of them. */
export function state(
  keys: readonly Claim[],
  names: readonly Name[],
  how: Omit<Stated, "names" | "beside">,
): void {
  if (names.length === 0) return;
  const isPaired = keys.length === names.length;
  for (const [index, key] of keys.entries()) {
    key.stated.push({
      ...how,
      names: isPaired ? names.slice(index, index + 1) : names,
      beside: isPaired ? [key] : keys,
    });
  }
}

const IN_PARENTHESES = pattern(`\\((?:(?:the )?command:? )?${NAMES}(?=[),;]| with)`, "gi");
const OWN = pattern(
  [
    "(?:^[\\s:=→–—-]*|\\. )(?:this (?:key |command )?)?(?:run|call|invoke|execute)s? (?:the )?(?:command )?<N>(?=[.,;]|$)",
    "^[\\s:=→–—-]*<N> ?(?:$|[.,:;(–—-])",
    "(?:[.:–—-]|\\bcommand:?) <N>[. ]*$",
  ].join("|"),
  "i",
);

/** The commands that a description names as its own: those in parentheses, or else the one that it is. */
export function namedIn(prose: Prose, start = 0, end: number = prose.text.length): Name[] {
  if (prose.names.size === 0) return [];
  const text = prose.text.slice(start, end);
  const namesOf = ({ 0: match, index }: RegExpExecArray): Name[] =>
    take(prose, prose.names, start + index, start + index + match.length);
  const names = matchesIn(text, IN_PARENTHESES).flatMap(namesOf);
  const leading = names.length === 0 && OWN.exec(text);
  return leading ? namesOf(leading) : names;
}

const CLAUSE_END = /(?<=\w\w)[.;:] | [-–—] | \/ (?=[A-Z])/;
const CATEGORY = /^\S+(?: \S+)?: (?=\S)/;

/** The first clause of a text. In "Table: Add Row" that is only a category, so the second counts too. */
function startsOf(written: string): string[] {
  const text = written.trim();
  const [first = "", second = ""] = text.split(CLAUSE_END, 2);
  return CATEGORY.test(text) && second ? [first, `${first} ${second}`] : [first];
}

/** Marks keys as what their row or item is about. */
export function head(keys: readonly Claim[], texts: readonly string[]): void {
  const filled = texts.filter((text) => /\p{L}/u.test(text));
  const starts = filled.slice(0, 2).flatMap(startsOf);
  for (const key of keys)
    Object.assign(key, {
      isHead: true,
      isLabelled: true,
      isGuess: false,
      texts: starts,
      context: filled.join(" "),
    });
}
