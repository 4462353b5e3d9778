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

const BULLET = /^\s*[•·‣◦▪▸▹►➤➜→☐☑✓✔★◆◇●○■□]\s+/;

/** After keys, these start a description, where a small letter would go on with a sentence. */
const TITLE_NEXT = /^ +(?:\p{Lu}\p{Ll}|\p{Lo})/u;

const mayBeKeys = (token: Token | undefined): boolean =>
  token?.type === "mention" || (token?.type === "phrase" && token.asKeys !== undefined);

/** A paragraph's lines as they are in the source. */
function splitLines(line: Line): Line[] {
  const lines: Line[] = [[]];
  for (const token of line) {
    const parts = token.type === "words" ? token.text.split(/[\n\v]+/).map(words) : [token];
    for (const [index, part] of parts.entries()) {
      if (index > 0 && lines.at(-1)?.length) lines.push([]);
      if (part.type !== "words" || part.text.trim() || lines.at(-1)?.length) lines.at(-1)?.push(part);
    }
  }
  return lines.filter((each) => each.length > 0);
}

/** Whether a line is "K: save", "K - save" or "Save: K", with any number of keys. */
function isPair(line: Line): boolean {
  const form = line.map((token) => (mayBeKeys(token) ? "\0" : token.text)).join("");
  return /^\s*\0(?:[\0 ,/+]|or ){0,30}(?::|[-–—=→]>? )\s*\p{L}|^\p{L}[^\0.:]{2,60}: ?\0(?:[\0 ,/+]|or ){0,30}\.?$/u.test(
    form,
  );
}

/** The items of a paragraph that is a list in all but markup: it has a bullet, or each line pairs keys with words. */
export function asItems(line: Line): Line[] | undefined {
  const [first, ...rest] = line;
  if (!line.some(mayBeKeys)) return undefined;
  const lines = splitLines(line);
  const unbulleted = (each: Line): Line =>
    each.map((token, index) =>
      index === 0 && token.type === "words" ? words(token.text.replace(BULLET, "")) : token,
    );
  const items = lines.map(unbulleted);
  const pairs = items.filter(isPair).length;
  if (pairs > 1 && pairs >= lines.length - 1) return items;
  const isOne =
    (first?.type === "words" && BULLET.test(first.text)) ||
    (mayBeKeys(first) && isPair(line)) ||
    (first?.type === "mention" && TITLE_NEXT.test(rest[0]?.text ?? ""));
  return first && isOne ? [unbulleted([first, ...rest])] : undefined;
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
