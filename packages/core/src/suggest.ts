/** A word, and the word without each of its letters in turn. No key has a name of more than 20. */
const slips = (word: string): string[] =>
  [...word.slice(0, 20), ""].map((_, index) => word.slice(0, index) + word.slice(index + 1));

/** The one of `words` that `word` differs from by a missing, extra, wrong or misplaced letter, with a capital. */
export function suggest(word: string, words: ReadonlyMap<string, unknown>): string | undefined {
  return [...words.keys()]
    .find((each) => word.length > 2 && slips(each).some((slip) => slips(word.toLowerCase()).includes(slip)))
    ?.replace(/./, (first) => first.toUpperCase());
}
