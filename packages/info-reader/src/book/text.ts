import { lineWidth, wrapLine } from "@keybook/terminal";
import type { Content } from "./book.js";

export const textOf = (spans: readonly { readonly text: string }[]): string =>
  spans.map(({ text }) => text).join("");

/** Controls other than the newline, and the marks that break or reorder a line. */
export const UNPRINTABLE: RegExp = /[^\n -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/;

const TAB_STOP = 8;
const LONG_LINE = 1000;

function withoutTabs(line: string): string {
  const [first = "", ...rest] = line.split("\t");
  return rest.reduce(
    (text, part) => text + " ".repeat(TAB_STOP - (lineWidth(text) % TAB_STOP)) + part,
    first,
  );
}

/** One line as a terminal is sent it: tabs are spaces, and what it would obey is shown, as `^[` or `\u202e`. */
export function printable(line: string): string {
  // Tabs are common, and in a line of ordinary length they are quicker to do alone.
  const isPlain =
    line.length < LONG_LINE && !line.includes("\n") && !UNPRINTABLE.test(line.replaceAll("\t", ""));
  return isPlain ? withoutTabs(line) : wrapLine(line, Infinity).map(textOf).join("");
}

/** Content as printable lines, without its styles. */
export const plainText = ({ lines }: Content): string =>
  lines.map((spans) => `${printable(textOf(spans)).trimEnd()}\n`).join("");
