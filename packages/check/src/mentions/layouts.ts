// Some lists and tables spread one binding over several items or cells.

import { PLATFORM_LIST } from "./platforms.js";
import { isHeld } from "./strokes.js";
import type { Line, Token } from "./types.js";

const PLATFORM = new RegExp(PLATFORM_LIST, "gi");

export const words = (text: string): Token => ({ type: "words", text });

export const mayBeKeys = (token: Token | undefined): boolean =>
  token?.type === "mention" || (token?.type === "phrase" && token.asKeys !== undefined);

export const mayHaveKeys = (line: Line): boolean => line.some(mayBeKeys);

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

const KEY_LABEL =
  /^\P{L}{0,4}(?:default )?(?:keyboard )?(?:key ?bindings?|bindings?|shortcuts?(?: keys?)?|hot ?keys?|keys?|快捷键|ショートカット)(?: \(default\))? ?[:：]/iu;

/** The keys of a line such as "Shortcut: K" or "macOS: K", which leaves it to a heading or an item what they do. */
export function keysOfLabel(line: Line): Line | undefined {
  const at = line.findIndex(mayBeKeys);
  const before = line
    .slice(0, at)
    .map(({ text }) => text)
    .join("");
  if (at < 0 || !KEY_LABEL.test(before))
    return at > 0 && /\p{L}/u.test(before) && isKeysAlone(line) ? line : undefined;
  return asTerm([words(before.replace(KEY_LABEL, "")), ...line.slice(at)], true);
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

const MODIFIERS = /^modifiers?( keys?)?$/i;
const FIRST_PRESS = /^(first|prefix|leader)( key)?$/i;
const SECOND_PRESS = /^(then|second|followed by)( key| press)?$/i;

/** The key of a cell with the modifiers of another. It is given twice, so that no fix takes it for the whole. */
function withModifiers(modifiers: Line, cell: Line): Line {
  const held = modifiers
    .map(({ text }) => text)
    .join("")
    .trim();
  if (!isHeld(held)) return cell;
  return cell
    .flatMap((token) => (token.type === "phrase" && token.asKeys) || token)
    .map((token) =>
      token.type === "mention"
        ? {
            type: "mention",
            text: `${held}+${token.text}`,
            nodes: [token.nodes[0], ...token.nodes],
            isMarked: true,
          }
        : token,
    );
}

/** Makes one column, in place, of two that hold the parts of a key, as "First" and "Then" or "Modifier" and "Key" do. */
export function joinPresses(columns: string[], rows: Line[][]): void {
  const find = (first: RegExp, second: RegExp): number =>
    columns.findIndex(
      (heading, index) => first.test(heading.trim()) && second.test(columns[index + 1]?.trim() ?? ""),
    );
  const chord = find(MODIFIERS, /^keys?$/i);
  const at = Math.max(chord, find(FIRST_PRESS, SECOND_PRESS));
  if (at < 0) return;
  columns.splice(at, 2, "Keys");
  for (const cells of rows) {
    const [first = [], second = []] = cells.slice(at);
    cells.splice(at, 2, at === chord ? withModifiers(first, second) : [...first, words(" "), ...second]);
  }
}
