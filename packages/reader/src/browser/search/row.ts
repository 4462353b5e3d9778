import { manualLanguage } from "../dialog.js";
import { type Child, h } from "../dom.js";
import { siteUrl } from "../place.js";
import { rememberFound } from "./arrival.js";
import type { Passage } from "./library.js";
import type { Result } from "./rank.js";
import type { Query } from "./terms.js";
import type { Range, Searchable } from "./text.js";

const [BEFORE, LENGTH] = [45, 170];

const rangesIn = (text: Searchable, { terms }: Query): Range[] =>
  terms
    .flatMap((term) => term(text))
    .map(({ range }) => range)
    .sort((a, b) => a[0] - b[0]);

function marked(text: Searchable, query: Query, start = 0, end = text.shown.length): Child[] {
  const parts: Child[] = [];
  let done = start;
  for (const [from, to] of rangesIn(text, query)) {
    if (from < done || to > end) continue;
    parts.push(text.shown.slice(done, from), h("mark", {}, text.shown.slice(from, to)));
    done = to;
  }
  return [...parts, text.shown.slice(done, end)];
}

/** Where the words stand in a row, or else the first that is whole, or else any. */
function focusOf(text: Searchable, { terms, phrase }: Query): number | undefined {
  const matches = [...(phrase ? [phrase] : []), ...terms].flatMap((term) => term(text));
  return (matches.find(({ isWhole }) => isWhole) ?? matches[0])?.range[0];
}

/** Moves a cut forward to a space if one is near, and never leaves it within a character. */
function cutAt(text: string, at: number): number {
  if (at <= 0 || at >= text.length) return Math.max(0, Math.min(at, text.length));
  const space = text.slice(at, at + 20).indexOf(" ");
  return space >= 0 ? at + space : at + Number(/[\udc00-\udfff]/.test(text.charAt(at)));
}

function snippet(text: Searchable, query: Query, focus = 0): Child[] {
  const start = cutAt(text.shown, focus - BEFORE);
  const end = cutAt(text.shown, start + LENGTH);
  return [start > 0 && "…", ...marked(text, query, start, end), end < text.shown.length && " …"];
}

/** An entry shows the text around its own name, where the page has that. */
function excerpt({ passage, passages, name, query }: Result): Child[] {
  if (passage) return snippet(passage.text, query, focusOf(passage.text, query));
  const whole = name.folded.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const own = new RegExp(`(?<![\\w-])${whole}(?![\\w-])`);
  for (const { text } of passages) {
    const focus = own.exec(text.folded)?.index ?? focusOf(text, query);
    if (focus !== undefined) return snippet(text, query, focus);
  }
  return passages[0] ? snippet(passages[0].text, query) : [];
}

/** The words as the passage has them: in a row, if it has them so. */
function wordsFound({ text }: Passage, { terms, phrase }: Query): string[] {
  const inRow = phrase?.(text) ?? [];
  const matches = inRow.length > 0 ? inRow : terms.flatMap((term) => term(text));
  return [...new Set(matches.map(({ range }) => text.folded.slice(...range)))];
}

export function resultRow(result: Result): HTMLAnchorElement {
  const { href, name, query, passage, passages } = result;
  const page = passages[0] === passage ? undefined : passages[0]?.title.shown;
  const row = h(
    "a",
    { href: siteUrl(href), class: "reader-result", "data-type": result.type, lang: manualLanguage() },
    h("strong", {}, ...marked(name, query)),
    page && h("small", {}, " ", page),
    h("span", {}, " ", ...excerpt(result)),
  );
  if (passage && result.type === "text")
    row.addEventListener("click", () => rememberFound(row.href, wordsFound(passage, query)));
  return row;
}
