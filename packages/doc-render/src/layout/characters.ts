import stringWidth from "string-width";

/** Text in which each character takes one column. Most is, and measuring the rest is slow. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027]*$/;

/** Controls other than tabs and newlines, and the marks that reorder a line or break it. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const PLAIN = /^[\t\n -~]*$/;

/** The number of terminal columns that a text takes. */
export function displayWidth(text: string): number {
  return NARROW.test(text) ? text.length : stringWidth(text);
}

/** Shows the characters that a terminal or an Info reader would obey as `^[` and the like. */
export function printable(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replaceAll("\u00ad", "").replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 128 ? `^${String.fromCharCode(code ^ 64)}` : "\ufffd";
  });
}

/** Whether a line may break before this character though no space is there: kana and Chinese characters. */
export function isIdeograph(code: number): boolean {
  return (code >= 0x3040 && code <= 0x30ff) || (code >= 0x3400 && code <= 0x9fff);
}
