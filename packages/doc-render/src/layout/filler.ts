import { displayWidth, isIdeograph, isNarrow } from "./characters.js";
import type { Font } from "./font.js";
import { Sentence } from "./sentence.js";
import type { Setter, Shape } from "./setter.js";
import { type Ink, NO_INK, type Sheet } from "./sheet.js";

const [TAB, NEWLINE, SPACE] = [9, 10, 32];

interface Piece {
  text: string;
  ink: Ink;
  width: number;
}

/**
 * Breaks running text into lines on a sheet. A word may come in several pieces, as `‘`, `car` and `’.` do, so it
 * is held back until a space shows that it is whole. Then it goes on this line or starts the next.
 */
export class Filler implements Setter {
  readonly sentence: Sentence = new Sentence();
  private readonly sheet: Sheet;
  private readonly shape: Shape;
  private indent: number;
  private hasText = false;
  private word: Piece[] | undefined = undefined;
  private wordWidth = 0;
  /** The space before `word`, which a line break would replace. */
  private gap = "";
  private gapInk: Ink = NO_INK;

  constructor(sheet: Sheet, shape: Shape) {
    this.sheet = sheet;
    this.shape = shape;
    this.indent = shape.firstIndent;
  }

  write(text: string, font: Font): void {
    if (font.isLiteral) this.extendWord(text.replace(/[\t\n]/g, " "), font);
    else this.fill(text, font);
  }

  attach(text: string, ink: Ink): void {
    this.hold(text, ink);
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
    if (this.shape.mode === "filled" && !font.isUpperCase && !font.isUnbroken && isNarrow(text)) {
      this.fillPlain(text, font);
      return;
    }
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const isSpace = code === SPACE || code === NEWLINE || code === TAB;
      if (!isSpace && !isIdeograph(code)) continue;
      if (index > start) this.extendWord(text.slice(start, index), font);
      start = isSpace ? index + 1 : index;
      if (font.isUnbroken) {
        if (isSpace && !this.word?.at(-1)?.text.endsWith(" ")) this.extendWord(this.gapHere(), font);
        continue;
      }
      this.endWord();
      if (code === NEWLINE && this.shape.mode === "lines") this.breakLine();
      else if (isSpace) this.separate(font);
    }
    if (start < text.length) this.extendWord(text.slice(start), font);
  }

  /** `fill`, for text that is shown as it stands, with one column for each character. */
  private fillPlain(text: string, font: Font): void {
    const { length } = text;
    let first = 0;
    while (first < length && text.charCodeAt(first) > SPACE) first++;
    if (first > 0) this.extendWord(text.slice(0, first), font, first);
    if (first === length) return;
    this.endWord();
    this.separate(font);
    const last = this.fillWholeWords(text, first + 1, font);
    if (last < length) this.extendWord(text.slice(last), font, length - last);
  }

  /**
   * Places the words from `from` on that a space follows, and gives the start of the last, which may go on in the
   * next text. Nearly all words are such. They need not be held back, and where the source has the right spaces
   * between them, they go onto the sheet as one slice, which saves a fifth of the time that Info takes.
   */
  private fillWholeWords(text: string, from: number, font: Font): number {
    const { sheet, sentence } = this;
    let start = from;
    // The words that are placed, but not yet on the sheet.
    let sliceStart = from;
    let sliceEnd = from;
    for (let index = from, end = text.length; index < end; index++) {
      if (text.charCodeAt(index) > SPACE) continue;
      if (index > start) {
        const { gap } = this;
        const length = index - start;
        const fits = sheet.column + sliceEnd - sliceStart + gap.length + length <= this.shape.width;
        const extendsSlice =
          fits && sliceEnd > sliceStart && start - sliceEnd === gap.length && text.startsWith(gap, sliceEnd);
        if (!extendsSlice) {
          sheet.put(text.slice(sliceStart, sliceEnd), font, sliceEnd - sliceStart);
          this.makeRoom(length);
          sliceStart = start;
        }
        sliceEnd = index;
        sentence.readWord(text, start, index, font.hasPlainStops);
        this.separate(font);
      }
      start = index + 1;
    }
    sheet.put(text.slice(sliceStart, sliceEnd), font, sliceEnd - sliceStart);
    return start;
  }

  private gapHere(): string {
    return this.sentence.hasEnded ? this.shape.sentenceGap : " ";
  }

  private separate(ink: Ink): void {
    this.gap = this.gapHere();
    this.gapInk = ink;
  }

  private extendWord(text: string, font: Font, width?: number): void {
    if (!this.word) this.sentence.allowEnd();
    this.sentence.read(text, font.hasPlainStops);
    this.hold(font.isUpperCase ? text.toUpperCase() : text, font, width);
  }

  private hold(text: string, ink: Ink, width: number = displayWidth(text)): void {
    const last = this.word?.[this.word.length - 1];
    if (!last) this.word = [{ text, ink, width }];
    else if (this.sheet.hasInk) this.word?.push({ text, ink, width });
    else {
      last.text += text;
      last.width += width;
    }
    this.wordWidth += width;
  }

  private endWord(): void {
    if (!this.word) return;
    this.makeRoom(this.wordWidth);
    for (const { text, ink, width } of this.word) this.sheet.put(text, ink, width);
    this.word = undefined;
    this.wordWidth = 0;
  }

  /** Adds what comes before a word of this width: the gap, or else a new line and its indentation. */
  private makeRoom(width: number): void {
    const { sheet, gap } = this;
    if (this.hasText && sheet.column + gap.length + width > this.shape.width) this.nextLine();
    if (this.hasText) sheet.put(gap, this.gapInk, gap.length);
    else sheet.padTo(this.indent);
    this.hasText = true;
    this.gap = "";
  }

  private nextLine(): void {
    this.sheet.newLine();
    this.indent = this.shape.indent;
    this.hasText = false;
  }
}
