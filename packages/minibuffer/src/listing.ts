import {
  allCompletions,
  type Collection,
  type CompletionList,
  completionMetadata,
  groupCompletions,
  listCompletions,
} from "@keybook/completion";
import type { CompletingOptions } from "./completing.js";
import type { Prompt } from "./prompt.js";
import type { CandidateList, CandidateRow } from "./types.js";

/** A list, and the stretch of the text that choosing from it replaces. */
export interface Listing extends CandidateList {
  readonly start: number;
  readonly end: number;
}

const MOST_RECENT = 8;

function unfiltered<Value>(
  text: string,
  collection: Collection<Value>,
  options: CompletingOptions<Value> & { readonly limit: number },
): CompletionList {
  const all = [...new Set(allCompletions("", collection, options))];
  const matches = all.slice(0, options.limit).map((candidate) => ({ text: candidate, ranges: [] }));
  const metadata = completionMetadata(text, collection, options);
  return { start: 0, end: text.length, matches, total: all.length, style: undefined, metadata };
}

/** Before anything is typed, the likeliest answers are the default and the latest ones. */
function withRecentFirst<Value>(
  list: CompletionList,
  { defaults, past }: Prompt,
  collection: Collection<Value>,
  options: CompletingOptions<Value>,
): CompletionList {
  const wanted = new Set([...defaults, ...[...new Set(past)].slice(0, MOST_RECENT)]);
  if (wanted.size === 0) return list;
  const present = allCompletions("", collection, options).filter((text) => wanted.has(text));
  const first = new Set([...wanted].filter((text) => present.includes(text)));
  const matches = [
    ...Array.from(first, (text) => ({ text, ranges: [] })),
    ...list.matches.filter(({ text }) => !first.has(text)),
  ];
  return { ...list, matches, total: Math.max(list.total, matches.length) };
}

export function listingOf<Value>(
  prompt: Prompt,
  collection: Collection<Value>,
  options: CompletingOptions<Value> & { readonly limit: number; readonly point: number },
): Listing {
  const { text } = prompt;
  const isFiltered = options.filter !== false;
  const found = (isFiltered ? listCompletions : unfiltered)(text, collection, options);
  const list = options.live && text === "" ? withRecentFirst(found, prompt, collection, options) : found;
  let index = 0;
  const groups = groupCompletions(list).map(({ title, rows }) => ({
    title,
    rows: rows.map((row): CandidateRow => ({ ...row, index: index++, keys: options.keys?.(row.text) })),
  }));
  return {
    start: list.start,
    end: list.end,
    total: list.total,
    groups,
    rows: groups.flatMap(({ rows }) => rows),
  };
}
