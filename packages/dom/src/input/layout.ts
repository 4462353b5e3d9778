// Browsers do not say what else a key could type, so the US layout stands in where that is needed.
const unshifted = ";=,-./`[\\]'0123456789";

/** What Shift makes of a digit or a punctuation mark on the US layout. */
export const shiftedSymbol = (label: string | undefined): string | undefined =>
  ':+<_>?~{|}")!@#$%^&*('[unshifted.indexOf(label as string)];

/**
 * The ASCII character on a key. `keyCode` is asked first because it follows the layout (Dvorak's X is 88
 * wherever it sits), while `code` is only a position.
 */
export function keyLabel(keyCode: number, code: string): string | undefined {
  if (keyCode > 47 && keyCode < 91) return String.fromCharCode(keyCode);
  // 173 is Firefox's minus.
  if (keyCode === 173) return "-";
  if (keyCode > 185 && keyCode < 223) return unshifted[keyCode - (keyCode < 193 ? 186 : 212)];
  // Backquote is the one mark that is a dead key under Option, and so comes with no `keyCode` of its own.
  return code === "Backquote" ? "`" : /^(Key|Digit)(.)$/.exec(code)?.[2];
}
