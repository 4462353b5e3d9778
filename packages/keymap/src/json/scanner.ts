import { JsonError } from "./error.js";
import type { JsonPosition } from "./types.js";

export interface Comment extends JsonPosition {
  readonly text: string;
}

/** A cursor over JSON text that knows its line, and passes over blanks and comments. */
export class Scanner {
  readonly comments: Comment[] = [];
  readonly text: string;
  offset = 0;
  readonly #file: string | undefined;
  #line = 1;
  #lineStart = 0;

  constructor(text: string, file: string | undefined) {
    this.text = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    this.#file = file;
  }

  position(offset: number = this.offset): JsonPosition {
    return { file: this.#file, line: this.#line, column: offset - this.#lineStart + 1 };
  }

  /** Moves past what a sticky pattern matches here. */
  take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** The next character that counts, or "" at the end. */
  peek(): string {
    for (;;) {
      const character = this.text.charAt(this.offset);
      if (character === "\n") this.#newline(++this.offset);
      else if (character === " " || character === "\t" || character === "\u00a0") this.offset++;
      else if (character !== "/" || !this.#comment()) return character;
    }
  }

  #newline(start: number): void {
    this.#line++;
    this.#lineStart = start;
  }

  #comment(): boolean {
    const { offset } = this;
    const position = this.position();
    if (this.text[offset + 1] === "*") {
      const end = this.text.indexOf("*/", offset + 2);
      if (end < 0) throw new JsonError("This comment is never closed", position);
      this.offset = end + 2;
    } else if (!this.take(/\/\/[^\n]*/y)) return false;
    const text = this.text.slice(offset, this.offset);
    for (const { index } of text.matchAll(/\n/g)) this.#newline(offset + index + 1);
    this.comments.push({ ...position, text });
    return true;
  }
}
