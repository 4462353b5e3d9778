import { displayWidth, isIdeograph } from "./characters.js";
import type { Font } from "./font.js";
import { Sentence } from "./sentence.js";
import { type Ink, NO_INK, type Sheet } from "./sheet.js";

const TAB_STOP = 8;
const [TAB, NEWLINE, SPACE] = [9, 10, 32];

/** How one paragraph, heading or example is broken into lines. */
export interface Shape {
  /** `filled` breaks where the width ends; `lines` also where the source does; `kept` only there, with all spaces. */
  mode: "filled" | "lines" | "kept";
  firstIndent: number;
  indent: number;
  /** The column that no filled line passes. */
  width: number;
  /** What stands between two sentences. */
  sentenceGap: string;
  expandsTabs: boolean;
}

interface Piece {
  text: string;
  ink: Ink;
  width: number;
}

/**
 * Breaks running text into lines on a sheet. A word may come in several pieces, as `‘`, `car` and `’.` do, so it
 * is held back until a space shows that it is whole. Then it goes on this line or starts the next.
 */
export class Filler {
  readonly sentence: Sentence = new Sentence();
  private readonly sheet: Sheet;
  private readonly shape: Shape;
  private indent: number;
  private hasText = false;
  /** Whether a line that is kept ends in `@w{ }` or the like, whose space the author wants there. */
  private endsInHardSpace = false;
  private word: Piece[] = [];
  private wordWidth = 0;
  /** The space before `word`, which a line break would replace. */
  private gap = "";
  private gapInk: Ink = NO_INK;

  constructor(sheet: Sheet, shape: Shape) {
    this.sheet = sheet;
    this.shape = shape;
    this.indent = shape.firstIndent;
  }

  /** Adds text that may hold spaces and newlines. */
  write(text: string, font: Font): void {
    if (this.shape.mode === "kept") {
      this.keep(font.isUpperCase ? text.toUpperCase() : text, font);
      if (text) this.endsInHardSpace = font.isLiteral || font.isUnbroken;
    } else if (font.isLiteral) this.extendWord(text.replace(/[\t\n]/g, " "), font);
    else this.fill(text, font);
  }

  /** Adds to the word something that has no bearing on the end of a sentence, such as a quotation mark. */
  attach(text: string, ink: Ink): void {
    if (this.shape.mode === "kept") this.keep(text, ink);
    else this.hold(text, ink);
  }

  breakLine(): void {
    this.endWord();
    this.nextLine();
    this.gap = "";
  }

  finish(): void {
    this.endWord();
    if (this.hasText) this.nextLine();
  }

  private fill(text: string, font: Font): void {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const isSpace = code === SPACE || code === NEWLINE || code === TAB;
      if (!isSpace && !isIdeograph(code)) continue;
      if (index > start) this.extendWord(text.slice(start, index), font);
      start = isSpace ? index + 1 : index;
      if (font.isUnbroken) {
        if (isSpace && !this.word.at(-1)?.text.endsWith(" ")) this.extendWord(this.gapHere(), font);
        continue;
      }
      this.endWord();
      if (code === NEWLINE && this.shape.mode === "lines") this.breakLine();
      else if (isSpace) this.separate(font);
    }
    if (start < text.length) this.extendWord(text.slice(start), font);
  }

  private gapHere(): string {
    return this.sentence.hasEnded ? this.shape.sentenceGap : " ";
  }

  private separate(ink: Ink): void {
    this.gap = this.gapHere();
    this.gapInk = ink;
  }

  private extendWord(text: string, font: Font): void {
    if (this.word.length === 0) this.sentence.allowEnd();
    this.sentence.read(text, font.hasPlainStops);
    this.hold(font.isUpperCase ? text.toUpperCase() : text, font);
  }

  private hold(text: string, ink: Ink): void {
    const width = displayWidth(text);
    this.word.push({ text, ink, width });
    this.wordWidth += width;
  }

  private endWord(): void {
    const { sheet, word, gap } = this;
    if (word.length === 0) return;
    if (this.hasText && sheet.column + gap.length + this.wordWidth > this.shape.width) this.nextLine();
    if (this.hasText) sheet.put(gap, this.gapInk, gap.length);
    else sheet.padTo(this.indent);
    for (const { text, ink, width } of word) sheet.put(text, ink, width);
    this.hasText = true;
    this.word = [];
    this.wordWidth = 0;
    this.gap = "";
  }

  private nextLine(): void {
    this.sheet.newLine();
    this.indent = this.shape.indent;
    this.hasText = false;
  }

  private keep(text: string, ink: Ink): void {
    text.split("\n").forEach((line, index) => {
      if (index > 0) {
        if (!this.endsInHardSpace) this.sheet.trimEnd();
        this.nextLine();
      }
      if (!line) return;
      this.endsInHardSpace = false;
      if (!this.hasText) this.sheet.padTo(this.indent);
      this.hasText = true;
      this.sheet.put(this.shape.expandsTabs && line.includes("\t") ? this.withoutTabs(line) : line, ink);
    });
  }

  private withoutTabs(text: string): string {
    let column = this.sheet.column - this.indent;
    return text.replace(/([^\t]*)(\t|$)/g, (_, before: string, tab: string) => {
      column += displayWidth(before);
      const spaces = tab ? TAB_STOP - (column % TAB_STOP) : 0;
      column += spaces;
      return before + " ".repeat(spaces);
    });
  }
}
