import type { PhrasingContent, Table } from "mdast";
import { table } from "./nodes.js";
import type { Range, Source, SourceLine } from "./source.js";

/** Two or more spaces, a tab, or a colon, dash or star with a space after it. */
const GUTTER = /(?:[:=]| [-–—=]+>?)?(?: {2,}|\t)\s*(?:[-–—:] )?|: | [-–—*] /g;
/** What programs and configuration files have, and lists of keys do not. */
const PROGRAM = /^\s*(?:["'][^"']+["']\s*[:=]|\([a-z]{2}|[$#] |\|.*\|)|\w[;{(]$|["'],$/;

function cellsOf({ text, start, end }: SourceLine): Range[] {
  const indent = text.length - text.trimStart().length;
  const cells: Range[] = [];
  let from = start + indent;
  for (const { 0: gutter, index } of text.trimEnd().matchAll(GUTTER)) {
    // Only the first gutter may be a narrow one, and a colon that is a key is none.
    if (index <= indent || (cells.length > 0 && !/\s\s|\t/.test(gutter))) continue;
    const isKey = /^[:=]/.test(gutter) && /[-+ ]/.test(text.charAt(index - 1));
    cells.push({ start: from, end: start + index + Number(isKey) });
    from = start + index + gutter.length;
  }
  return [...cells, { start: from, end }];
}

/** Preformatted lines as a table, if they are laid out in columns, as plain-text help often is. */
export function readColumns(source: Source, lines: readonly SourceLine[]): Table | undefined {
  const filled = lines.filter(({ text }) => text.trim());
  const rows = filled.map(cellsOf).filter((cells) => cells.length > 1);
  const isProgram = 4 * filled.filter(({ text }) => PROGRAM.test(text)).length > filled.length;
  if (rows.length < 2 || 2 * rows.length < filled.length || isProgram) return undefined;
  const contentOf = (cell: Range): PhrasingContent[] => {
    const { start, end } = source.trim(cell);
    const quote = Number(/^`[^`]+`$/.test(source.text.slice(start, end)));
    return [source.textNode({ start: start + quote, end: end - quote })];
  };
  return table(
    rows.map((cells) => cells.map(contentOf)),
    false,
  );
}
