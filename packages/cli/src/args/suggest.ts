import { editDistance } from "@keybook/keymap/internal";

/** The end of a message about a mistyped word: `; did you mean "build"?`, or nothing when none is near. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const bare = (text: string): string => text.slice(0, 60).replace(/^-+/, "").toLowerCase();
  const typed = bare(word);
  let best = "";
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    const name = bare(candidate);
    const sharesStart = typed.length > 2 && (name.startsWith(typed) || typed.startsWith(name));
    const cost = Math.min(editDistance(typed, name), sharesStart ? 1.5 : Infinity);
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best && `; did you mean "${best}"?`;
}

/** Says that `value` is not among the choices of `subject`. */
export function notAChoice(subject: string, value: string, choices: readonly string[]): string {
  return `${subject} is one of ${choices.join(", ")}, not "${value}"${didYouMean(value, choices)}`;
}
