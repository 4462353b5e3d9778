/** Folds case, if asked, without changing any offset. */
export function fold(text: string, ignoreCase: boolean | undefined): string {
  if (!ignoreCase) return text;
  // Lower-casing makes İ two characters, and spells Σ by its place in the word.
  if (!/[İΣς]/.test(text)) return text.toLowerCase();
  return text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ");
}

export function startsWith(text: string, prefix: string, ignoreCase: boolean | undefined): boolean {
  if (text.startsWith(prefix)) return true;
  return ignoreCase === true && fold(text.slice(0, prefix.length), true) === fold(prefix, true);
}

function splitsCharacter(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** The length of the whole characters that all the texts begin with. */
export function commonPrefixLength(texts: readonly string[]): number {
  const first = texts[0] ?? "";
  let length = first.length;
  for (const text of texts) {
    let same = 0;
    while (same < length && text[same] === first[same]) same++;
    length = same;
  }
  return splitsCharacter(first, length) ? length - 1 : length;
}

/** The whole characters that all the texts end with, spelt as in the first. */
export function commonSuffix(spellings: readonly string[], ignoreCase: boolean): string {
  const texts = spellings.map((text) => fold(text, ignoreCase));
  const first = texts[0] ?? "";
  let length = first.length;
  for (const text of texts) {
    let same = 0;
    while (same < length && text.at(-1 - same) === first.at(-1 - same)) same++;
    length = same;
  }
  const start = first.length - length;
  return (spellings[0] ?? "").slice(splitsCharacter(first, start) ? start + 1 : start);
}

export function unique(texts: readonly string[]): string[] {
  return [...new Set(texts)];
}
