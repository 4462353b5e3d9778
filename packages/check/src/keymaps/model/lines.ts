import type { JsonPosition } from "@keybook/keymap/json";

export interface Line extends JsonPosition {
  /** Without the spaces around it. */
  readonly text: string;
}

/** The lines of a file that are not blank. */
export const linesOf = (text: string): Line[] =>
  text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: index + 1, column: line.search(/\S/) + 1, text: line.trim() }))
    .filter((line) => line.text !== "");
