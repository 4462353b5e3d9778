import { eastAsianWidth } from "get-east-asian-width";

/** Text in which each character takes one column: Latin, Greek, Cyrillic, punctuation, arrows and mathematical signs. */
const NARROW = /^[\t -~\u00a0-\u00ac\u00ae-\u02ff\u0391-\u0482\u2010-\u2027\u2190-\u22ff]*$/;

const NARROW_LINES = /^[\t\n -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027]*$/;

/** Controls other than tabs and newlines, and the marks that reorder a line or break it. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const PLAIN = /^[\t\n -~]*$/;

/** What takes no column: accents, controls, skin tones, and an emoji that is joined to the one before. */
const HIDDEN = /\u200d\p{Extended_Pictographic}|[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]/gu;

/** A sign that the selector after it turns into an emoji, which takes two columns. */
const SELECTED_EMOJI = /(?<!\u200d)\p{Emoji}\ufe0f/gu;

/**
 * The number of terminal columns that a text takes. The terminal package has string-width for this, whose
 * patterns take so long to compile that they would add a twentieth to the time of a large manual.
 */
export function displayWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(SELECTED_EMOJI, "  ").replace(HIDDEN, "")) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** Whether each character other than tabs and newlines is known to take one column. */
export function isNarrow(text: string): boolean {
  return NARROW_LINES.test(text);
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
