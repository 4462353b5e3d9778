import type { JsonPosition } from "./types.js";

/** A fault at a place in a JSON file. The message is `file:line:column: reason`. */
export class JsonError extends Error implements JsonPosition {
  override name = "JsonError";
  /** What is wrong, without the place. */
  readonly reason: string;
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, { file, line, column }: JsonPosition) {
    super(`${file ? `${file}:` : ""}${line}:${column}: ${reason}`);
    this.reason = reason;
    this.file = file;
    this.line = line;
    this.column = column;
  }
}

export const quote = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
