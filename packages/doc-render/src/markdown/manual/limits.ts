import type { Point } from "unist";

/** How deep a tree may be. Everything that renders one is recursive. */
export const MAX_DEPTH = 100;

/** The time that micromark takes grows with the square of these counts. */
const MAX_BRACKETS = 500;
const MAX_MARKS = 5000;

export interface Excess {
  place: Point;
  message: string;
}

const CONTAINERS = new RegExp(
  `^(?:[ \\t]*(?:>|(?:[-+*]|\\d{1,9}[.)]|\\[\\^[^\\]]{1,99}\\]:)[ \\t])){${MAX_DEPTH}}`,
);
/** Each item of a list and each row of a table is read by itself. */
const BLOCK_START = /^[ \t>]*(?:$|[-+*][ \t]|\d{1,9}[.)][ \t]|#{1,6}[ \t]|\|)/;

/** Finds, without parsing, nesting that would take the parser minutes. */
export function findExcess(source: string): Excess | undefined {
  let fence: string | undefined;
  let brackets = 0;
  let marks = 0;
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    const excess = (column: number, message: string): Excess => ({
      place: { line: index + 1, column },
      message,
    });
    const marker = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(text.slice(0, 200))?.[1];
    if (fence) {
      if (marker?.startsWith(fence) && text.trim() === marker) fence = undefined;
      continue;
    }
    fence = marker;
    if (CONTAINERS.test(text))
      return excess(1, `Quotations and lists are nested more than ${MAX_DEPTH} deep`);
    if (BLOCK_START.test(text)) brackets = marks = 0;
    for (const { 0: mark, index: column } of text.matchAll(/\\.|[A-Za-z0-9]_+(?=[A-Za-z0-9])|[[\]*_~]/g)) {
      if (mark === "[") brackets++;
      else if (mark === "]" && brackets > 0) brackets--;
      else if (mark.length === 1) marks++;
      if (brackets > MAX_BRACKETS) return excess(column + 1, `More than ${MAX_BRACKETS} brackets are open`);
      if (marks > MAX_MARKS)
        return excess(column + 1, `A paragraph has more than ${MAX_MARKS} of * _ ~ and ]`);
    }
  }
  return undefined;
}
