import { eastAsianWidth } from "get-east-asian-width";

/** Where a link in text leads. */
export type TextLink =
  /** A place in this manual: `id` is one of that node's `marks`. */
  | { type: "node"; node: string; id: string }
  /** A node of another manual; `node` is empty when the whole manual is meant. */
  | { type: "manual"; manual: string; node: string }
  | { type: "url"; url: string };

/** A run of text within one line. */
export interface TextSpan {
  text: string;
  /** What it is, for a display that has colours. */
  style?: "heading" | "term" | "key" | "code" | "emphasis" | "strong" | undefined;
  /** The spans of one link, also across lines, have the very same object. */
  link?: TextLink | undefined;
  /** On an empty span: the id of the anchor, heading, index entry or footnote that is here. */
  id?: string | undefined;
}

export type Line = TextSpan[];

/** Stands for a space at which no line may break, until the lines are made. */
export const HARD_SPACE = "\u00a0";

const TAB_STOP = 8;

/** The number of terminal columns that a text takes. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // An emoji that is joined to the one before adds nothing to its width.
  const visible = text.replace(
    /\u200d\p{Extended_Pictographic}|[\p{Mn}\p{Me}\p{Cf}\p{Emoji_Modifier}]/gu,
    "",
  );
  let width = 0;
  for (const character of visible) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

export function lineWidth(line: Line): number {
  return line.reduce((width, { text }) => width + displayWidth(text), 0);
}

export function isBlank(line: Line): boolean {
  return line.every(({ text }) => !text);
}

/** Shows the characters that a terminal would obey, other than tabs and newlines, as `^[` and the like. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 128 ? `^${String.fromCharCode(code ^ 64)}` : "\ufffd";
  });
}

/** Puts `first` before the first line that has text, and as many spaces, or else `rest`, before the others. */
export function indent(lines: Line[], first: string, rest: string = " ".repeat(displayWidth(first))): Line[] {
  const start = lines.find((line) => !isBlank(line));
  return lines.map((line) => (isBlank(line) ? line : [{ text: line === start ? first : rest }, ...line]));
}

/** Cuts spans into lines at their newlines, and expands tabs. */
export function splitLines(spans: readonly TextSpan[]): Line[] {
  let line: Line = [];
  const lines = [line];
  for (const span of spans) {
    for (const piece of span.text.split(/([\n\t])/)) {
      if (piece === "\n") {
        line = [];
        lines.push(line);
      } else {
        const text = piece === "\t" ? " ".repeat(TAB_STOP - (lineWidth(line) % TAB_STOP)) : piece;
        line.push({ ...span, text: text.replaceAll(HARD_SPACE, " ") });
      }
    }
  }
  return lines;
}

/** Spaces, a forced break, one ideograph or kana with its closing punctuation, or any other word. */
const PIECES =
  /[ \t\n]+|\u2028|[\u3040-\u30ff\u3400-\u9fff][、。，．！？）」』]*|[^ \t\n\u2028\u3040-\u30ff\u3400-\u9fff]+/g;

/** Fills lines of at most `width` columns, breaking at spaces, between ideographs and at U+2028. */
export function fill(spans: readonly TextSpan[], width: number): Line[] {
  const lines: Line[] = [];
  let line: Line = [];
  let column = 0;
  let word: Line = [];
  let space: TextSpan | undefined;
  const breakLine = (): void => {
    lines.push(line);
    line = [];
    column = 0;
  };
  const endWord = (): void => {
    const length = lineWidth(word);
    // Marks wait for the word that they stand before.
    if (length === 0) return;
    if (column > 0 && column + (space ? 1 : 0) + length > width) breakLine();
    if (space && column > 0) word.unshift(space);
    column += lineWidth(word);
    for (const span of word) append(line, span);
    word = [];
    space = undefined;
  };
  for (const span of spans) {
    if (span.id !== undefined) word.push(span);
    for (const piece of span.text.match(PIECES) ?? []) {
      const isSpace = /^[ \t\n]/.test(piece);
      if (isSpace || /^[\u2028\u3040-\u30ff\u3400-\u9fff]/.test(piece)) endWord();
      if (isSpace) space = { ...span, text: " " };
      else if (piece === "\u2028") breakLine();
      else word.push({ ...span, text: piece.replaceAll(HARD_SPACE, " ") });
    }
  }
  endWord();
  for (const span of word) line.push(span);
  if (line.length > 0) lines.push(line);
  return lines;
}

function append(line: Line, span: TextSpan): void {
  const last = line.at(-1);
  const continues = last && last.id === undefined && span.id === undefined;
  if (continues && last.style === span.style && last.link === span.link) last.text += span.text;
  else line.push(span);
}
