import type { Diagnostic } from "@keybook/texinfo";
import type { Edit, Finding } from "./types.js";

/** A change to a source file. */
export interface Fix {
  file: string;
  /** Offsets in the file's text as the parser was given it, in UTF-16 code units. */
  range: [start: number, end: number];
  /** What goes in its place. */
  text: string;
  /** The member of `diagnostics` that this mends. A key and its index entry are two fixes of one diagnostic. */
  diagnostic: Diagnostic;
}

/** How many fixes before and after one may overlap it. */
const REACH = 8;

/** Of fixes that overlap, that of a wrong key is kept. One key that two claims would fix differently is left. */
export function fixesOf(findings: readonly Finding[]): Fix[] {
  const all = findings.flatMap(({ diagnostic, edits = [] }) =>
    edits.map((edit: Edit): Fix => ({ file: diagnostic.file, ...edit, diagnostic })),
  );
  const isSpelling = (fix: Fix): boolean => fix.diagnostic.rule === "mixed-spelling";
  const overlap = (a: Fix, b: Fix): boolean =>
    a.file === b.file && a.range[0] < b.range[1] && b.range[0] < a.range[1];
  return all.filter((fix, index) =>
    all
      .slice(Math.max(0, index - REACH), index + REACH + 1)
      .every((other) => other === fix || !overlap(fix, other) || (!isSpelling(fix) && isSpelling(other))),
  );
}

/** The text of a file with its fixes made, given those of `checkKeys` for that file. No other character changes. */
export function applyFixes(source: string, fixes: readonly Pick<Fix, "range" | "text">[]): string {
  let result = "";
  let done = 0;
  for (const { range, text } of [...fixes].sort((first, second) => first.range[0] - second.range[0])) {
    const [start, end] = range;
    if (start < done || end < start || end > source.length) {
      throw new RangeError(
        `The fix from offset ${start} to ${end} overlaps another or lies outside the text`,
      );
    }
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}
