import type { Address, Book, IndexEntry, Place, Spelling } from "./book.js";

/** A name without its case, its punctuation or a Markdown file's extension. */
const loosely = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\.(md|markdown)(?=#|$)/, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** A name on one line, with single spaces. */
export const tidyName = (name: string): string => name.trim().replace(/\s+/g, " ");

/** Reads `node`, `(manual)node` or `(manual)`. */
export function parseAddress(text: string): Address {
  const [, manual, node = text] = /^\s*\(([^)]+)\)(.*)$/s.exec(text) ?? [];
  return { manual, node: tidyName(node) };
}

/** The place that a name means, even if its case or punctuation is off. */
export function findPlace(book: Book, typed: string, notation: Spelling): Place | undefined {
  const name = tidyName(typed);
  if (name === "") return { node: book.top, id: "" };
  const names = book.names();
  const found =
    names.find((each) => each === name) ??
    names.find((each) => each.toLowerCase() === name.toLowerCase()) ??
    names.find((each) => loosely(name) !== "" && loosely(each) === loosely(name)) ??
    book.order.find((each) => book.label(each).toLowerCase() === name.toLowerCase()) ??
    (loosely(name) === "top" ? book.top : undefined);
  return found === undefined ? undefined : book.locate(found, notation);
}

/** A book's index entries as one would type them: without the quotes that are put around code. */
export const topicsOf = (book: Book, notation: Spelling): IndexEntry[] =>
  book
    .indexEntries(notation)
    .map((entry) => ({ ...entry, text: entry.text.replace(/‘(.+?)’/g, "$1").replaceAll("’", "'") }));

/** Exact entries come first, then those that differ in case, that start with the topic, and that contain it. */
export function matchingEntries(entries: readonly IndexEntry[], topic: string): IndexEntry[] {
  const folded = topic.toLowerCase();
  function rank({ text }: IndexEntry): number {
    if (text === topic) return 0;
    if (text.toLowerCase() === folded) return 1;
    return text.toLowerCase().startsWith(folded) ? 2 : 3;
  }
  const found = entries.filter(({ text }) => text.toLowerCase().includes(folded));
  const distinct = new Map(found.map((entry) => [`${entry.node}\n${entry.id}\n${entry.text}`, entry]));
  return [...distinct.values()].sort((first, second) => rank(first) - rank(second));
}
