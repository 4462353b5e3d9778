// Some lists and tables spread one binding over several items or cells.
import { PLATFORM_LIST } from "./platforms.js";
import type { Line, Token } from "./types.js";

const PLATFORM = new RegExp(PLATFORM_LIST, "gi");

const words = (text: string): Token => ({ type: "words", text });

const hasNoWords = ({ text }: Token): boolean =>
  !/\p{L}/u.test(text.replace(PLATFORM, "").replace(/\b(or|on)\b/g, ""));

/** Whether a line has keys, and besides them at most the names of platforms. */
export const isKeysAlone = (line: Line): boolean =>
  line.some(({ type }) => type === "mention") &&
  line.every((token) => token.type === "mention" || hasNoWords(token));

/** A line as a term of keys, if it is one. After other such terms, a mere name in bold, as `tab`, is a key too. */
export function asTerm(line: Line, followsTerms: boolean): Line | undefined {
  const term = line.flatMap((token) => (followsTerms && token.type === "phrase" && token.asKeys) || token);
  return isKeysAlone(term) ? term : undefined;
}

/** Such a line, with the platform before its keys written as `macOS: `, whatever markup it had. */
function withPlainPlatform(line: Line): Line {
  const first = line.findIndex(({ type }) => type === "mention");
  const [platform] = line.slice(0, first).flatMap(({ text }) => text.match(PLATFORM) ?? []);
  return [words(platform ? `${platform}: ` : ""), ...line.slice(first)];
}

/** A label and the lines of keys beneath it, as the one line "Save: K; macOS: K". */
export function labelled(label: Line, keys: readonly Line[]): Line {
  const hasColon = /:\s*$/.test(label.map(({ text }) => text).join(""));
  return [
    ...label,
    ...keys.flatMap((line, index) => [
      words(index > 0 ? "; " : hasColon ? " " : ": "),
      ...withPlainPlatform(line),
    ]),
  ];
}

const FIRST_PRESS = /^(first|prefix|leader)( key)?$/i;
const SECOND_PRESS = /^(then|second|followed by)( key| press)?$/i;

/** Makes one column, in place, of two that hold the presses of a sequence, as "First" and "Then" do. */
export function joinPresses(columns: string[], rows: Line[][]): void {
  const at = columns.findIndex(
    (heading, index) =>
      FIRST_PRESS.test(heading.trim()) && SECOND_PRESS.test(columns[index + 1]?.trim() ?? ""),
  );
  if (at < 0) return;
  columns.splice(at, 2, "Keys");
  for (const cells of rows) {
    const [first = [], second = []] = cells.slice(at);
    cells.splice(at, 2, [...first, words(" "), ...second]);
  }
}
