import type { Edit } from "./types.js";

/** The padding at the end of a cell: before a bar, or the gutter of a table without bars. */
const PADDING = /( +)\||( {2,})\S/g;

/**
 * Keeps the columns of a table in line after an edit in one of its cells, by taking from its padding or adding to it.
 * In a table without bars the columns are the structure, so an edit that leaves no room is dropped.
 */
export function aligned(edit: Edit, source: string, isRigid: boolean): Edit | undefined {
  const [start, end] = edit.range;
  const growth = edit.text.length - (end - start);
  const lineStart = source.lastIndexOf("\n", start) + 1;
  const [rest = ""] = /^.*/.exec(source.slice(end, end + 2000)) ?? [];
  PADDING.lastIndex = 0;
  const match = PADDING.exec(rest);
  if (growth === 0 || !match || /(?<!\\)\|/.test(rest.slice(0, match.index))) return edit;
  const [, beforeBar, gutter = ""] = match;
  const width = (beforeBar ?? gutter).length;
  const column = end + match.index + width - lineStart;
  const above = source.slice(source.lastIndexOf("\n", lineStart - 2) + 1, lineStart);
  const [below = ""] = /(?<=\n).*/.exec(source.slice(end, end + 4000)) ?? [];
  const isLinedUp = [above, below].some((line) =>
    beforeBar ? /[|+]/.test(line.charAt(column)) : /^ \S/.test(line.slice(column - 1)),
  );
  if (!isLinedUp) return edit;
  const least = beforeBar ? 1 : 2;
  if (isRigid && width - growth < least) return undefined;
  const padding = " ".repeat(Math.max(least, width - growth));
  return {
    range: [start, end + match.index + width],
    text: edit.text + rest.slice(0, match.index) + padding,
  };
}
