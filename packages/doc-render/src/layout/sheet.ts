import type { Nodes } from "mdast";
import { displayWidth } from "./characters.js";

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

/** How text is shown. */
export type Ink = Pick<TextSpan, "style" | "link">;

/** The line, from 0, of an anchor, heading, float, index entry or footnote. */
export interface Mark {
  node: Nodes;
  line: number;
}

export const NO_INK: Ink = { style: undefined, link: undefined };

export function lineText(line: Line): string {
  let text = "";
  for (const span of line) text += span.text;
  return text;
}

export function lineWidth(line: Line): number {
  return displayWidth(lineText(line));
}

/** Lines of text, written from the top down. */
export class Sheet {
  /** If not, styles and links are dropped, and so each line is one span. */
  readonly hasInk: boolean;
  /** The lines that are complete. */
  readonly lines: Line[] = [];
  readonly marks: Mark[] = [];
  /** The width of the line being written. */
  column = 0;
  /** Set to have a blank line before the next text, if any comes. */
  wantsBlankLine = false;
  private line: Line = [];
  /** Marks between lines, which belong to the next. */
  private waiting: Nodes[] = [];

  constructor(hasInk: boolean) {
    this.hasInk = hasInk;
  }

  get isAtLineStart(): boolean {
    return this.line.length === 0;
  }

  put(text: string, ink: Ink = NO_INK, width: number = displayWidth(text)): void {
    if (!text) return;
    const { style, link } = this.hasInk ? ink : NO_INK;
    const last = this.line.length > 0 ? this.line[this.line.length - 1] : undefined;
    if (!last) {
      this.beginLine();
      this.line = [{ text, style, link }];
    } else if (last.style === style && last.link === link) last.text += text;
    else this.line.push({ text, style, link });
    this.column += width;
  }

  putLine(line: Line): void {
    for (const span of line) this.put(span.text, span);
  }

  /** Adds spaces up to a column, unless the line is past it. */
  padTo(column: number): void {
    if (column > this.column) this.put(" ".repeat(column - this.column), NO_INK, column - this.column);
  }

  /** Removes the white space at the end of a line that is about to be ended. */
  trimEnd(): void {
    for (let last = this.line.at(-1); last; last = this.line.at(-1)) {
      last.text = last.text.trimEnd();
      if (last.text) return;
      this.line.pop();
    }
  }

  mark(node: Nodes): void {
    if (this.isAtLineStart) this.waiting.push(node);
    else this.marks.push({ node, line: this.lines.length });
  }

  /** Marks the last line that is complete. */
  markLast(node: Nodes): void {
    this.marks.push({ node, line: Math.max(0, this.lines.length - 1) });
  }

  /** Ends the line, even an empty one. */
  newLine(): void {
    if (this.isAtLineStart) this.placeMarks();
    this.lines.push(this.line);
    this.line = [];
    this.column = 0;
  }

  /** Ends the line, if one has been begun. */
  endLine(): void {
    if (!this.isAtLineStart) this.newLine();
  }

  /** Ends the line, and sees to it that the last one is blank. */
  blankLine(): void {
    this.endLine();
    if (this.lines.at(-1)?.length !== 0) this.newLine();
  }

  /** Adds another sheet's lines, each starting in the column that `indentOf` gives. */
  append(other: Sheet, indentOf: (line: Line) => number): void {
    this.adoptMarks(other);
    for (const line of other.lines) {
      if (line.length > 0) this.padTo(indentOf(line));
      this.putLine(line);
      this.newLine();
    }
  }

  /** Takes the marks of a sheet whose lines are about to be added. */
  adoptMarks({ marks, lines }: Sheet): void {
    if (lines.length > 0 && this.isAtLineStart) this.beginLine();
    for (const { node, line } of marks) this.marks.push({ node, line: this.lines.length + line });
  }

  /** Ends the writing. The marks after all text are on the line that would come next. */
  finish(): this {
    this.endLine();
    this.placeMarks();
    return this;
  }

  private beginLine(): void {
    if (this.wantsBlankLine && this.lines.at(-1)?.length) this.lines.push([]);
    this.wantsBlankLine = false;
    this.placeMarks();
  }

  private placeMarks(): void {
    if (this.waiting.length === 0) return;
    for (const node of this.waiting) this.marks.push({ node, line: this.lines.length });
    this.waiting = [];
  }
}
