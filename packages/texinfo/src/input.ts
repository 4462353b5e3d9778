import { END, isSpace } from "./characters.js";
import type { Source } from "./source.js";

/** The stack of texts being read, seen as one stream of characters. */
export class Input {
  source: Source;
  private readonly suspended: Source[] = [];

  constructor(source: Source) {
    this.source = source;
  }

  /** Reads `source` next, and then goes on from here. */
  push(source: Source): void {
    this.suspended.push(this.source);
    this.source = source;
  }

  /** The next character's code, or `END`. Afterwards `source` is the text that holds it. */
  peek(): number {
    while (this.source.offset >= this.source.text.length) {
      const outer = this.suspended.pop();
      if (!outer) return END;
      this.source = outer;
    }
    return this.source.text.charCodeAt(this.source.offset);
  }

  /** Passes the next character if it is `code`. */
  accept(code: number): boolean {
    if (this.peek() !== code) return false;
    this.source.offset++;
    return true;
  }

  /** Takes one whole character, or `""` at the end. */
  readCharacter(): string {
    if (this.peek() === END) return "";
    const character = String.fromCodePoint(this.source.text.codePointAt(this.source.offset) ?? 0);
    this.source.offset += character.length;
    return character;
  }

  /** Passes white space within the line, and returns it. */
  readSpaces(): string {
    let spaces = "";
    while (isSpace(this.peek())) {
      const { source } = this;
      const { text, offset } = source;
      while (source.offset < text.length && isSpace(text.charCodeAt(source.offset))) source.offset++;
      spaces += text.slice(offset, source.offset);
    }
    return spaces;
  }

  /** Takes the rest of the line, and leaves its newline. */
  readLine(): string {
    let line = "";
    while (this.peek() !== END) {
      const { text, offset } = this.source;
      const newline = text.indexOf("\n", offset);
      this.source.offset = newline < 0 ? text.length : newline;
      line += text.slice(offset, this.source.offset);
      if (newline >= 0) break;
    }
    return line;
  }

  /** Takes what the anchored `pattern` matches in the next `length` characters of the current text. */
  match(pattern: RegExp, length = 256): RegExpExecArray | null {
    this.peek();
    const { text, offset } = this.source;
    const match = pattern.exec(text.slice(offset, offset + length));
    if (match) this.source.offset += match[0].length;
    return match;
  }

  /** Drops what is left of the expansions under way. */
  abandonExpansions(): void {
    while (this.source.call) this.source = this.suspended.pop() ?? this.source;
  }

  /** Drops everything that is left. */
  stop(): void {
    this.abandonExpansions();
    this.suspended.length = 0;
    this.source.offset = this.source.text.length;
  }
}
