/** Insertions, deletions, replacements and swaps of neighbours between two words. */
function distance(first: string, second: string): number {
  const rows = [Array.from({ length: second.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let row = 1; row <= first.length; row++) {
    const cells = [row];
    rows.push(cells);
    for (let column = 1; column <= second.length; column++) {
      const isSwap = first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      cells[column] = Math.min(
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + Number(first[row - 1] !== second[column - 1]),
        isSwap ? at(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return at(first.length, second.length);
}

/** The end of a message about a mistyped word: `; did you mean "build"?`, or nothing when none is near. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const bare = (text: string): string => text.slice(0, 60).replace(/^-+/, "").toLowerCase();
  const typed = bare(word);
  let best = "";
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of known) {
    const name = bare(candidate);
    const sharesStart = typed.length > 2 && (name.startsWith(typed) || typed.startsWith(name));
    const cost = Math.min(distance(typed, name), sharesStart ? 1.5 : Infinity);
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best && `; did you mean "${best}"?`;
}

/** Says that `value` is not among the choices of `subject`. */
export function notAChoice(subject: string, value: string, choices: readonly string[]): string {
  return `${subject} is one of ${choices.join(", ")}, not "${value}"${didYouMean(value, choices)}`;
}
