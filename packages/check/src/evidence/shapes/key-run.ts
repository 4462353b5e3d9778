import { PLATFORM_LIST } from "../../mentions/platforms.js";
import { KEY, pattern } from "../prose.js";

/** A label before a key, such as "Mac:" or "insert:". */
const LABEL = pattern(` ?(?:(?:on )?${PLATFORM_LIST}:?|[\\w-]+(?: mode)?:) ?(?=<K>)`, "iy");
/** What may follow a key and still be part of a list of keys. */
const BETWEEN = pattern(
  `[ ,;/|…–~<K>]|\\.{2,3}|-(?=<K>)|(?:or|and|oder|ou|или) |或者?|または|etc\\.|\\([^()<N>]{0,40}\\)|(?:on |in )?${PLATFORM_LIST}(?!:)`,
  "iy",
);

function endOf(expression: RegExp, text: string, start: number): number | undefined {
  expression.lastIndex = start;
  return expression.test(text) ? expression.lastIndex : undefined;
}

/**
 * Where the keys that start at `start` end, with what stands between them: punctuation, "or", platforms and remarks
 * in parentheses. A loop finds that, since one pattern for it would take exponential time on some texts.
 */
export function endOfKeys(text: string, start: number): number | undefined {
  let end = text[start] === " " ? start + 1 : start;
  if (text[end] !== KEY) return undefined;
  for (
    let next: number | undefined = end;
    next !== undefined;
    next = endOf(BETWEEN, text, end) ?? endOf(LABEL, text, end)
  )
    end = next;
  return end;
}

/** Like `endOfKeys`, where a label may come first. */
export const endOfLabelledKeys = (text: string, start: number): number | undefined =>
  endOfKeys(text, start) ?? endOfKeys(text, endOf(LABEL, text, start) ?? start);

/** Whether there is nothing in a text but keys, and perhaps the mark of a footnote. */
export function isOnlyKeys(written: string): boolean {
  const text = written.replace(/^\{ (.*) \}$/, "$1");
  const end = endOfLabelledKeys(text, 0);
  return end !== undefined && /^[*†¹²³]* ?$/.test(text.slice(end));
}
