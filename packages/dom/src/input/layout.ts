import { usCharacter } from "@keybook/core/internal";

// Browsers do not say what else a key could type, so the US layout stands in where that is needed.
const UNSHIFTED = ";=,-./`[\\]'0123456789";
const SHIFTED = ':+<_>?~{|}")!@#$%^&*(';

/** What Shift makes of a digit or a punctuation mark on the US layout. */
export const shiftedSymbol = (label: string | undefined): string | undefined =>
  label && SHIFTED[UNSHIFTED.indexOf(label)];

/**
 * The ASCII character on a key. `keyCode` is asked first because it follows the layout (Dvorak's X is 88
 * wherever it sits), while `code` is only a position. On Linux it is often 0 for a non-Latin letter.
 */
export function keyLabel(keyCode: number, code: string): string | undefined {
  if (keyCode > 47 && keyCode < 91) return String.fromCharCode(keyCode);
  // 173 is Firefox's minus. The other marks have two runs of numbers, in the order of `UNSHIFTED`.
  if (keyCode === 173) return "-";
  if (keyCode > 185 && keyCode < 193) return UNSHIFTED[keyCode - 186];
  if (keyCode > 218 && keyCode < 223) return UNSHIFTED[keyCode - 212];
  return usCharacter(code);
}
