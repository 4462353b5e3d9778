// Many lists are typed as paragraphs, with bullets of the author's own or with one line for each key.
import { mayBeKeys, words } from "./layouts.js";
import type { Line } from "./types.js";

const BULLET = /^\s*[•·‣◦▪▸▹►➤➜→☐☑✓✔★◆◇●○■□]\s+/;

// In these patterns of a line, `K` is a key and small letters stand for all others.
const KEYS = "K(?:[K ,/+]|or ){0,30}";
const LABEL = "[^K.:]{2,60}";
/** "K: save", "K - save", "Save: K" and "Save - K". */
const PAIR = new RegExp(
  `^\\s*${KEYS}(?:[:：]|[-–—=→]>? )\\s*\\p{L}|^\\s*\\p{L}${LABEL}(?:[:：]| [-–—=→]) ?${KEYS}\\.?$`,
  "u",
);
/** These need several lines alike, since any one line of running text may start or end in a key. */
const ALIKE = [new RegExp(`^\\s*${KEYS}\\p{L}`, "u"), new RegExp(`^\\s*\\p{L}${LABEL} ${KEYS}$`, "u")];
/** After keys, these start a description, where a small letter would go on with a sentence. */
const TITLE = /^ +(?:\p{Lu}\p{Ll}|\p{Lo})/u;

const formOf = (line: Line): string =>
  line.map((token) => (mayBeKeys(token) ? "K" : token.text.toLowerCase())).join("");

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

const withoutBullet = (line: Line): Line =>
  line.map((token, index) =>
    index === 0 && token.type === "words" ? words(token.text.replace(BULLET, "")) : token,
  );

/** The items of a paragraph that is a list in all but markup. */
export function asItems(line: Line): Line[] | undefined {
  const [first, second] = line;
  if (!first || !line.some(mayBeKeys)) return undefined;
  const items = splitLines(line).map(withoutBullet);
  const forms = items.map(formOf);
  // One line may introduce the others.
  const areMost = (pattern: RegExp, fewest: number): boolean =>
    forms.filter((form) => pattern.test(form)).length >= Math.max(fewest, forms.length - 1);
  if (areMost(PAIR, 2) || ALIKE.some((pattern) => areMost(pattern, 3))) return items;
  const isOne =
    (first.type === "words" && BULLET.test(first.text)) ||
    PAIR.test(formOf(line)) ||
    (first.type === "mention" && TITLE.test(second?.text ?? ""));
  return isOne ? [withoutBullet(line)] : undefined;
}
