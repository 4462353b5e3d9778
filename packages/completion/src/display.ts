import type { CompletionList, CompletionMatch } from "./complete.js";
import type { Range } from "./types.js";

/** A row of a list. `text` is what choosing it inserts; `ranges` are offsets in `label`. */
export interface CompletionRow extends CompletionMatch {
  readonly label: string;
  readonly prefix: string;
  readonly suffix: string;
}

export interface CompletionGroup {
  /** `undefined` for candidates that are in no group. */
  readonly title: string | undefined;
  readonly rows: readonly CompletionRow[];
}

/** A label that is a part of the candidate keeps its share of the highlighting. */
function rangesInLabel({ text, ranges }: CompletionMatch, label: string): Range[] {
  const shift = text.lastIndexOf(label);
  if (shift < 0) return [];
  return ranges
    .map(([start, end]): Range => [Math.max(0, start - shift), Math.min(label.length, end - shift)])
    .filter(([start, end]) => start < end);
}

/** Applies a list's annotations, affixes and grouping. Groups are in the order of their first match. */
export function groupCompletions({ matches, metadata }: CompletionList): CompletionGroup[] {
  const affixes = metadata.affixation?.(matches.map(({ text }) => text));
  const groups = new Map<string | undefined, CompletionRow[]>();
  matches.forEach((match, index) => {
    const { title, label = match.text } = metadata.group?.(match.text) ?? {};
    const prefix = affixes?.[index]?.prefix ?? "";
    const suffix = (affixes ? affixes[index]?.suffix : metadata.annotation?.(match.text)) ?? "";
    const rows = groups.get(title) ?? [];
    rows.push({ ...match, ranges: rangesInLabel(match, label), label, prefix, suffix });
    groups.set(title, rows);
  });
  return [...groups].map(([title, rows]) => ({ title, rows }));
}
