import type { RootContent } from "mdast";
import { isCodeStyle, smarten } from "../content/punctuation.js";
import { escapeText } from "./serialize.js";
import { isQuotedStyle, STYLES } from "./styles.js";

const SPECIAL = /[<&`']|--/;

/** What stands before and after the text of each style but `@r`, which changes how its text is read. */
const WRAPPERS: ReadonlyMap<string, { start: string; end: string; isCode: boolean }> = new Map(
  [...STYLES]
    .filter(([command]) => command !== "r")
    .map(([command, [tagName, className]]) => {
      const [open, close] = isQuotedStyle(command) ? "‘’" : ["", ""];
      const start = `${open}<${tagName}${className ? ` class="${className}"` : ""}>`;
      return [command, { start, end: `</${tagName}>${close}`, isCode: isCodeStyle(command) }];
    }),
);

function textMarkup(value: string, smart: boolean): string {
  return SPECIAL.test(value) ? escapeText(smart ? smarten(value) : value) : value;
}

/**
 * The HTML that the built-in handlers would make of text, code, or a style around text; else `undefined`.
 * Most of a manual's nodes are these, and going by way of hast takes several times as long.
 */
export function shortcut(node: RootContent, smart: boolean): string | undefined {
  const { type } = node;
  if (type === "text") return textMarkup(node.value, smart);
  if (type === "inlineCode")
    return node.verbatim ? undefined : `<code>${textMarkup(node.value, false)}</code>`;
  if (type !== "style" || node.children.length !== 1) return undefined;
  const wrapper = WRAPPERS.get(node.command);
  const child = node.children[0];
  if (!wrapper || child?.type !== "text") return undefined;
  return wrapper.start + textMarkup(child.value, smart && !wrapper.isCode) + wrapper.end;
}
