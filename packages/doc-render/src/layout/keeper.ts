import { displayWidth } from "./characters.js";
import type { Font } from "./font.js";
import { Sentence } from "./sentence.js";
import type { Setter, Shape } from "./setter.js";
import type { Ink, Sheet } from "./sheet.js";

const TAB_STOP = 8;

/** Sets text with the lines and spaces that the source gives it, as in an example. */
export class Keeper implements Setter {
  readonly sentence: Sentence = new Sentence();
  private readonly sheet: Sheet;
  private readonly shape: Shape;
  private hasText = false;
  /** Whether the line ends in `@w{ }` or the like, whose space the author wants there. */
  private endsInHardSpace = false;

  constructor(sheet: Sheet, shape: Shape) {
    this.sheet = sheet;
    this.shape = shape;
  }

  write(text: string, font: Font): void {
    this.attach(font.isUpperCase ? text.toUpperCase() : text, font);
    if (text) this.endsInHardSpace = font.isLiteral || font.isUnbroken;
  }

  attach(text: string, ink: Ink): void {
    text.split("\n").forEach((line, index) => {
      if (index > 0) this.breakLine();
      if (!line) return;
      if (!this.hasText) this.sheet.padTo(this.shape.indent);
      this.hasText = true;
      this.endsInHardSpace = false;
      this.sheet.put(this.shape.expandsTabs && line.includes("\t") ? this.withoutTabs(line) : line, ink);
    });
  }

  breakLine(): void {
    if (!this.endsInHardSpace) this.sheet.trimEnd();
    this.sheet.newLine();
    this.hasText = false;
  }

  finish(): void {
    if (this.hasText) this.breakLine();
  }

  private withoutTabs(text: string): string {
    let column = this.sheet.column - this.shape.indent;
    return text.replace(/([^\t]*)(\t|$)/g, (_, before: string, tab: string) => {
      column += displayWidth(before);
      const spaces = tab ? TAB_STOP - (column % TAB_STOP) : 0;
      column += spaces;
      return before + " ".repeat(spaces);
    });
  }
}
