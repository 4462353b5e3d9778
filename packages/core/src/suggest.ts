/** The length of the stretch in which two words differ, once what they start and end with alike is set aside. */
function difference(first: string, second: string): number {
  const shortest = Math.min(first.length, second.length);
  let [head, tail] = [0, 0];
  while (head < shortest && first[head] === second[head]) head++;
  while (head + tail < shortest && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
  return Math.max(first.length, second.length) - head - tail;
}

/** The one of `words` that `word` is most likely a slip for, with a capital. */
export function suggest(word: string, words: readonly string[]): string | undefined {
  const within = (limit: number): string | undefined =>
    words.find((each) => word.length > limit + 1 && difference(word.toLowerCase(), each) <= limit);
  return (within(1) ?? within(2))?.replace(/./, (first) => first.toUpperCase());
}
