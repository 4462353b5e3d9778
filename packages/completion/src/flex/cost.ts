/** What it costs to match a character that does not directly follow the one before. */
const FIRST_AT_LATER_WORD = 1;
const JUMP_TO_WORD = 2;
export const JUMP_INTO_WORD = 5;

const SEPARATOR = 0;
const DIGIT = 1;
const LOWER = 2;
const UPPER = 3;

function kindOf(code: number): number {
  if (code >= 97 && code <= 122) return LOWER;
  if (code >= 65 && code <= 90) return UPPER;
  if (code < 128) return code >= 48 && code <= 57 ? DIGIT : SEPARATOR;
  const character = String.fromCharCode(code);
  if (/[\p{P}\p{Z}]/u.test(character)) return SEPARATOR;
  return /\p{Lu}/u.test(character) ? UPPER : LOWER;
}

/** Whether a word begins or ends here: at or after a separator, or at the hump of `camelCase`. */
export function isWordEdge(text: string, offset: number): boolean {
  if (offset === 0) return true;
  const previous = kindOf(text.charCodeAt(offset - 1));
  const current = kindOf(text.charCodeAt(offset));
  if (previous === SEPARATOR || current === SEPARATOR) return true;
  return current !== previous && current !== LOWER;
}

export function edgeCost(isFirst: boolean): number {
  return isFirst ? FIRST_AT_LATER_WORD : JUMP_TO_WORD;
}

/** The cost of skipping ahead to `offset`, for the query's first character or a later one. */
export function jumpCost(text: string, offset: number, isFirst: boolean): number {
  if (offset === 0) return 0;
  return isWordEdge(text, offset) ? edgeCost(isFirst) : JUMP_INTO_WORD;
}
