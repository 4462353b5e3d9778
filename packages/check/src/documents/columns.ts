import type { PhrasingContent, Table } from "mdast";
import { table } from "./nodes.js";
import type { Range, Source, SourceLine } from "./source.js";

/** Two or more spaces, a tab, or a colon, dash or star with a space after it. */
const GUTTER = /(?:[:=]| [-–—=]+>?)?(?: {2,}|\t)\s*(?:[-–—:] )?|: | [-–—*] /g;
/** The bars of a drawn table, and a row of dots. */
const DRAWN_GUTTER = /^\s*[|│┃║] |(?<! ) +[|│┃║](?= |$)| \.{3,} /g;
const BULLET = /^\s*[-*•] +/;
const BORDER = /^[\s+|=\u2500-\u257f-]*$/;
const CHORD = /^\W?(?:(?:ctrl|control|alt|option|shift|cmd|super)\b ?[-+/]|[CM]-\S|[⌃⌥⇧⌘])/i;
/** What programs and configuration files have, and lists of keys do not. */
const PROGRAM = /^\s*(?:["'][^"']+["']\s*[:=]|\([a-z]{2}|[$#] |\|.*\|)|\w[;{(]$|["'],$/;

const ASSIGNMENT = /["']\s*[:=,]|[:=] *["'[{]/;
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

function drawnCells({ text, start, end }: SourceLine): Range[] {
  const cells: Range[] = [];
  let from = start;
  for (const { 0: gutter, index } of text.matchAll(DRAWN_GUTTER)) {
    if (index > 0) cells.push({ start: from, end: start + index });
    from = start + index + gutter.length;
  }
  return from < end ? [...cells, { start: from, end }] : cells;
}

/** Bullets are no part of the first cell. One line that starts so may be about the minus key. */
function withoutBullets(lines: readonly SourceLine[]): readonly SourceLine[] {
  if (!lines.every(({ text }) => BULLET.test(text))) return lines;
  return lines.map((line) => {
    const text = line.text.replace(BULLET, "");
    return { ...line, text, start: line.start + line.text.length - text.length };
  });
}

function rowsOf(lines: readonly SourceLine[]): Range[][] {
  // A bar between two keys is no border.
  const drawn = lines
    .filter(({ text }) => /^\s*\||[│┃║]|\.{3}/.test(text))
    .map(drawnCells)
    .filter((cells) => cells.length > 1);
  if (drawn.length >= 0.7 * lines.length) return drawn;
  const hasMarks = 2 * lines.filter(({ text }) => ENDS_IN_MARK.test(text)).length >= lines.length;
  const wide = lines.map((line) => cellsOf(line, hasMarks)).filter((cells) => cells.length > 1);
  return (wide.length < 0.7 * lines.length && terseRows(lines)) || wide;
}

/**
 * Preformatted lines as a table, if they are laid out in columns, as plain-text help often is. Unless the text
 * `isPlain`, it may be a program, and most rows must have a chord.
 */
export function readColumns(source: Source, lines: readonly SourceLine[], isPlain = true): Table | undefined {
  const filled = withoutBullets(lines.filter(({ text }) => !BORDER.test(text)));
  const rows = rowsOf(filled).map((cells) => cells.map((cell) => source.trim(cell)));
  if (rows.length < 2 || 2 * rows.length < filled.length) return undefined;
  const isProgram = 4 * filled.filter(({ text }) => PROGRAM.test(text)).length > filled.length;
  const chords = rows.filter((cells) => cells.some((cell) => CHORD.test(source.slice(cell)))).length;
  const hasChords =
    chords >= Math.max(2, filled.length / 2) && !filled.some(({ text }) => ASSIGNMENT.test(text));
  if (!hasChords && (isProgram || !isPlain)) return undefined;
  const contentOf = ({ start, end }: Range): PhrasingContent[] => {
    const quote = Number(/^`[^`]+`$/.test(source.text.slice(start, end)));
    return [source.textNode({ start: start + quote, end: end - quote })];
  };
  return table(
    rows.map((cells) => cells.map(contentOf)),
    false,
  );
}
