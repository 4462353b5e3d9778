import { wrapLine } from "@keybook/terminal";
import type { Content } from "./book.js";

export const textOf = (spans: readonly { readonly text: string }[]): string =>
  spans.map(({ text }) => text).join("");

/** One line as a terminal is sent it: tabs are spaces, and what it would obey is shown, as `^[` or `\u202e`. */
export const printable = (line: string): string =>
  /^[ -~\u00a0-\u2027]*$/.test(line) ? line : wrapLine(line, Infinity).map(textOf).join("");

/** Content as printable lines, without its styles. */
export const plainText = ({ lines }: Content): string =>
  lines.map((spans) => `${printable(textOf(spans)).trimEnd()}\n`).join("");
