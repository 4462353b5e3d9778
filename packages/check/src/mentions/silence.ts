import type { Block } from "./types.js";

/** `keybook-ignore` at the start of a comment, in any of the formats. Keys may follow it. */
const COMMENT =
  /(?:(?<!`)<!--|\{\/\*|(?<!\S)@c(?:omment)? |^[ \t]*(?:# |\/\/|\.\. )) *keybook-ignore(?:-(start|end|file))?\b(.*?)(?:-->|\*\/\}|$)/gm;
/** The name of a file or of its folder. In small letters, `history` and `news` may be pages about features. */
const CHANGELOG_FILES: readonly RegExp[] = [
  /(?:^|[/\\])(?:change[-_ ]?logs?|release[-_ ]?notes?|releases|whats[-_]?new)(?:[-_.][^/\\]*|[/\\][^/\\]+)$/i,
  /(?:^|[/\\])(?:CHANGES|HISTORY|NEWS|Changes|History)[-_.][^/\\]*$/,
];
const CHANGELOG_HEADING =
  /^\W*(?:change ?log|(?:recent|breaking) changes|release (?:notes|history)|version history|what.s new\b.*|v?\d+\.\d+\.\d+(?:\W+[\d-]+)?)\W*$/i;

/** Lines that a comment silences, from `first` to `last`: wholly, or for some keys. */
export interface Silence {
  first: number;
  last: number;
  keys: string[];
}

/** A comment silences its own line, or the next if it stands alone; or all up to its `-end`; or the file. */
export function silencesIn(source: string): Silence[] {
  if (!source.includes("keybook-ignore")) return [];
  const silences: Silence[] = [];
  const lines = source.split(/\r\n?|\n/);
  let open: Silence | undefined;
  for (const [index, text] of lines.entries()) {
    for (const { 0: comment, 1: kind, 2: rest = "" } of text.matchAll(COMMENT)) {
      const keys = rest
        .split(/, /)
        .map((key) => key.trim())
        .filter(Boolean);
      if (kind === "end") {
        if (open) open.last = index + 1;
        continue;
      }
      let next = index + 1;
      while (next < lines.length && !lines[next]?.trim()) next++;
      const line = (text.trim() === comment.trim() ? next : index) + 1;
      const silence = {
        first: kind === "file" ? 1 : kind ? index + 1 : line,
        last: kind ? lines.length : line,
        keys,
      };
      if (kind === "start") open = silence;
      silences.push(silence);
    }
  }
  return silences;
}

/** A changelog names keys that are rightly gone. */
export const isChangelog = (path: string): boolean => CHANGELOG_FILES.some((pattern) => pattern.test(path));

export const isChangelogHeading = (heading: string): boolean => CHANGELOG_HEADING.test(heading);

export const isInChangelog = ({ section }: Block): boolean => section.headings.some(isChangelogHeading);
