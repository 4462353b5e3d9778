/** What a typed space matches: it may be a line break, and have the quotes of code or a term beside it. */
const GAP = "[’”]?\\s+[‘“]?";

export interface Pattern {
  readonly regexp: RegExp;
  /** Whether it is plain text, which is always quick to match. A regular expression may take for ever. */
  readonly isPlain: boolean;
}

const flagsFor = (text: string): string => (text === text.toLowerCase() ? "gim" : "gm");

/** Text as it is, but a space also matches a line break, and a plain quote a curved one. Capitals make case count. */
export function literalPattern(text: string): Pattern {
  const source = text
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/\s+/g, GAP)
    .replaceAll("'", "['‘’]")
    .replaceAll('"', '["“”]');
  return { regexp: new RegExp(source, flagsFor(text)), isPlain: true };
}

/** A regular expression, whose spaces also match line breaks. Text that is not one stands for itself. */
export function regexpPattern(text: string): Pattern {
  if (!/[\\^$.*+?()[\]{}|]/.test(text)) return literalPattern(text);
  const source = text.replace(/\\.|\[(?:\\.|[^\]\\])*\]| +(?![*+?{])/g, (part) =>
    part.startsWith(" ") ? GAP : part,
  );
  try {
    return { regexp: new RegExp(source, flagsFor(text.replace(/\\./g, ""))), isPlain: false };
  } catch {
    return literalPattern(text);
  }
}
