export const TAB = 9;
export const NEWLINE = 10;
export const FORM_FEED = 12;
export const SPACE = 32;
export const HASH = 35;
export const ASTERISK = 42;
export const COMMA = 44;
export const HYPHEN = 45;
export const AT = 64;
export const BACKSLASH = 92;
export const UNDERSCORE = 95;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
export const DELETE = 127;
/** What `Input.peek` gives when nothing is left. */
export const END = -1;

/** White space within a line. */
export function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === FORM_FEED;
}

export function isWhitespace(code: number): boolean {
  return code === NEWLINE || isSpace(code);
}

export function isAlphanumeric(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57);
}

/** Where `text` between `start` and `end` stops once its final white space is left off. */
export function trimmedEnd(text: string, start: number, end: number): number {
  let offset = end;
  while (offset > start && isWhitespace(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** The first offset from `start` that is not white space. */
export function trimmedStart(text: string, start: number): number {
  let offset = start;
  while (offset < text.length && isWhitespace(text.charCodeAt(offset))) offset++;
  return offset;
}
