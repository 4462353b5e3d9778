import type { PhrasingContent, Table } from "mdast";
import { table } from "./nodes.js";
import type { Range, Source, SourceLine } from "./source.js";

/** Two or more spaces, a tab, or a colon, dash or star with a space after it. */
const GUTTER = /(?:[:=]| [-–—=]+>?)?(?: {2,}|\t)\s*(?:[-–—:] )?|: | [-–—*] /g;
/** What programs and configuration files have, and lists of keys do not. */
const PROGRAM = /^\s*(?:["'][^"']+["']\s*[:=]|\([a-z]{2}|[$#] |\|.*\|)|\w[;{(]$|["'],$/;

/** A key of one character, or a chord, with one space before its description. */
const TERSE = /^\s*(\S|(?:[CM]|ctrl|alt)[-+]\S+) +(?=\p{L})/diu;
const ENDS_IN_MARK = /^\s*\S.*?[:=](?:\s|$)/;

/** `hasMarks` says that a colon or an equals sign ends the first cell of most lines, and so is no key. */
function cellsOf({ text, start, end }: SourceLine, hasMarks: boolean): Range[] {
  const indent = text.length - text.trimStart().length;
  const cells: Range[] = [];
  let from = start + indent;
  for (const { 0: gutter, index } of text.trimEnd().matchAll(GUTTER)) {
    // Only the first gutter may be a narrow one, and a colon that is a key is none.
    if (index <= indent || (cells.length > 0 && !/\s\s|\t/.test(gutter))) continue;
    const isKey =
      /^[:=]/.test(gutter) && (/[-+ ]/.test(text.charAt(index - 1)) || (!hasMarks && /\s\s|\t/.test(gutter)));
    cells.push({ start: from, end: start + index + Number(isKey) });
    from = start + index + gutter.length;
  }
  return [...cells, { start: from, end }];
}

/** Lines such as `c create` and `n next`, if most are so and each starts differently, as prompts and bullets do not. */
function terseRows(lines: readonly SourceLine[]): Range[][] | undefined {
  const matches = lines.map(({ text }) => TERSE.exec(text));
  const keys = new Set(matches.flatMap((match) => match?.[1] ?? []));
  if (keys.size < 3 || keys.size < 0.7 * lines.length) return undefined;
  return lines.flatMap(({ start, end }, index) => {
    const [whole, key] = matches[index]?.indices ?? [];
    if (!whole || !key) return [];
    return [
      [
        { start: start + key[0], end: start + key[1] },
        { start: start + whole[1], end },
      ],
    ];
  });
}

/** Preformatted lines as a table, if they are laid out in columns, as plain-text help often is. */
export function readColumns(source: Source, lines: readonly SourceLine[]): Table | undefined {
  const filled = lines.filter(({ text }) => text.trim());
  const hasMarks = 2 * filled.filter(({ text }) => ENDS_IN_MARK.test(text)).length >= filled.length;
  const wide = filled.map((line) => cellsOf(line, hasMarks)).filter((cells) => cells.length > 1);
  const rows = (wide.length < 0.7 * filled.length && terseRows(filled)) || wide;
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
