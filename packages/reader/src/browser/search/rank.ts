import { pathOf } from "../place.js";
import type { Library, Passage } from "./library.js";
import { type Match, type Query, readQueries } from "./terms.js";
import type { Range, Searchable } from "./text.js";

export interface Result {
  readonly type: "title" | "entry" | "text";
  readonly href: string;
  readonly name: Searchable;
  /** Of the page that it is on. */
  readonly passages: readonly Passage[];
  /** The part of the page that it is, unless it is an index entry. */
  readonly passage?: Passage;
  readonly query: Query;
  readonly score: number;
}

/** So many titles and index entries come before the text. A common word has hundreds. */
const LEADING_NAMES = 8;

const worth = (matches: readonly Match[]): number =>
  matches.reduce((sum, { isWhole }) => sum + (isWhole ? 1 : 0.25), 0);

/** Higher the more of the name is matched, and by whole words. 0 unless it has every term. */
function nameScore(name: Searchable, { terms, phrase }: Query): number {
  const ranges: Range[] = [];
  let whole = 0;
  for (const term of terms) {
    const matches = term(name);
    const best = matches.find(({ isWhole }) => isWhole) ?? matches[0];
    if (!best) return 0;
    ranges.push(best.range);
    whole += Number(best.isWhole) / terms.length;
  }
  // Neither a section's number nor a remark such as "(Dired)" makes the rest a worse match.
  const start = /^(\d+|[A-Z](?=\.))(\.\d+)* (The )?(?=.)/.exec(name.shown)?.[0].length ?? 0;
  const end = / \(.*\)$/.exec(name.shown)?.index ?? name.shown.length;
  const length = ranges.every(([from, to]) => from >= start && to <= end) ? end - start : name.shown.length;
  const covered = ranges.reduce((sum, [from, to]) => sum + to - from + 1, -1);
  const share = Math.min(1, covered / length) - name.shown.length / 1000;
  return Math.max(0.01, 2 * share + whole + (phrase?.(name).length ? 0.3 : 0));
}

/** BM25 over the passages that have every term, where a title counts several times. Words in a row come first. */
function textScores(passages: readonly Passage[], { terms, phrase }: Query): number[] {
  const average = passages.reduce((sum, { text }) => sum + text.shown.length, 1) / passages.length;
  const scores = passages.map(() => 0);
  for (const term of terms) {
    const counts = passages.map(({ title, text }) => worth(term(text)) + 4 * worth(term(title)));
    const having = counts.filter(Boolean).length;
    const rarity = Math.log(1 + (passages.length - having + 0.5) / (having + 0.5));
    for (const [index, count] of counts.entries()) {
      const size = 0.6 + (0.6 * (passages[index]?.text.shown.length ?? 0)) / average;
      scores[index] = count === 0 ? -Infinity : (scores[index] ?? 0) + (rarity * count) / (count + size);
    }
  }
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return passages.map(({ text }, index) => {
    const score = Math.max(0, scores[index] ?? 0);
    if (score === 0 || !phrase) return score && score / best;
    const inRow = worth(phrase(text));
    return (score / best + (inRow && 1 + inRow / (inRow + 2))) / 3;
  });
}

function resultsOf({ entries, passages: pages }: Library, query: Query): Result[] {
  const all = [...pages.values()].flat();
  const scores = textScores(all, query);
  const relevance = new Map<string, number>();
  const results: Result[] = [];
  const add = (type: Result["type"], href: string, name: Searchable, score: number, passage?: Passage) => {
    const passages = pages.get(pathOf(href)) ?? [];
    results.push({ type, href, name, passages, passage, query, score: score * query.weight });
  };
  for (const [index, passage] of all.entries()) {
    const score = scores[index] ?? 0;
    if (score === 0) continue;
    const { href, title } = passage;
    const asName = nameScore(title, query);
    relevance.set(pathOf(href), Math.max(score, relevance.get(pathOf(href)) ?? 0));
    add(asName ? "title" : "text", href, title, asName ? asName + 0.3 + score / 4 : score, passage);
  }
  for (const { href, name } of entries) {
    const score = nameScore(name, query);
    // Of equal entries, that on the page which says most of the matter is first.
    if (score) add("entry", href, name, score + (relevance.get(pathOf(href)) ?? 0) / 4);
  }
  return results;
}

/** The best titles and index entries, then the passages of text, then the other names. */
function rank(library: Library, queries: readonly Query[]): Result[] {
  const found = queries.flatMap((query) => resultsOf(library, query)).sort((a, b) => b.score - a.score);
  const seen = new Set<string>();
  const isNew = ({ type, href, name }: Result): boolean => {
    const id = type === "entry" ? `${pathOf(href)} ${name.shown}` : href;
    return !seen.has(id) && !!seen.add(id);
  };
  const names = found.filter((result) => result.type !== "text" && isNew(result));
  const texts = found.filter((result) => result.type === "text" && isNew(result));
  return [...names.slice(0, LEADING_NAMES), ...texts, ...names.slice(LEADING_NAMES)];
}

export function search(library: Library, typed: string): Result[] {
  const [strict, loose] = readQueries(typed);
  const results = rank(library, strict);
  return results.length > 0 ? results : rank(library, loose);
}
