import type { Address } from "../book/book.js";
import { parseAddress } from "../book/names.js";
import { unquoted } from "./sections.js";

/** A menu item, an index entry or a cross-reference. Its label is the text from `start` to `end`. */
export interface Reference {
  readonly start: number;
  readonly end: number;
  readonly address: Address;
  /** For an index entry, the line of the node, where its header is line 1. */
  readonly line?: number | undefined;
}

// The lengths are bounded, so that a damaged file cannot make matching slow.
const QUOTED = String.raw`\x7f[^\x7f]{0,400}\x7f`;
const MANUAL = String.raw`(?:\([^)]{0,200}\))?`;

/** After a single colon. An unquoted name ends at a comma, at a period that ends a word, or at `end`. */
const target = (space: string, end: string): string =>
  String.raw`:${space}(?<target>${MANUAL}(?:${QUOTED}|(?:(?!${end})[^.,]|\.(?=[^\s.,)\]])){0,400}))`;

/** A label may hold a single colon if that is not followed by a space, as in `std::vector` or `:test`. */
const label = (alsoEnds: string): string =>
  String.raw`(?<label>${MANUAL}${QUOTED}|(?:[^:${alsoEnds}]|:(?![:\s(])|::(?=\w)){1,400})`;

const NOTE = new RegExp(
  String.raw`(?<lead>\*note\s{1,100})${label("*")}(?:::|${target("\\s*", "\\n\\n")})`,
  "gi",
);
const ITEM = new RegExp(
  String.raw`^(?<lead>\* +)(?!Menu:\s*$)${label("\\n")}(?:::|${target(" *", "\\n|  ")})`,
  "gm",
);

/** An entry's text may hold any colons, so it takes all that it can. The line number may be on the next line. */
const ENTRY =
  /^(?<lead>\* )(?<label>.{1,400}): +(?<target>\S.{0,400}?)\.(?:\s+\(line +(?<line>\d+)\)|[ \t]*$)/gm;

function referencesIn(text: string, pattern: RegExp, from = 0): Reference[] {
  return Array.from(text.slice(from).matchAll(pattern), ({ index, groups = {} }) => {
    const { lead = "", label: name = "", target: node = name, line } = groups;
    const start = from + index + lead.length;
    return {
      start,
      end: start + name.length,
      address: parseAddress(unquoted(node)),
      line: Number(line) || undefined,
    };
  });
}

export const crossReferences = (text: string): Reference[] => referencesIn(text, NOTE);

/** The items that follow `* Menu:`. */
export function menuItems(text: string, isIndex: boolean): Reference[] {
  const start = text.search(/^\* Menu:/im);
  return start < 0 ? [] : referencesIn(text, isIndex ? ENTRY : ITEM, start);
}
