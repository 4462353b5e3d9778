import { printable, UNPRINTABLE } from "../book/text.js";

const INDEX_MARK = "\0\b[index\0\b]";
const DIRECTIVE = /\0[\b]\[([^\0]*)\0[\b]\]/g;

/** The text of a node, ready to be shown. */
export interface Body {
  readonly text: string;
  /** How many lines of the section come before it: the separator, the header, and mostly a blank line. */
  readonly skipped: number;
  readonly isIndex: boolean;
}

/** Whether a section is an index. Files from before 2004 have no mark, and only the node's name tells. */
export const isIndexNode = (name: string, bytes: Buffer): boolean =>
  bytes.includes(INDEX_MARK) || (/\bindex$/i.test(name) && !/^\* .*::/m.test(bytes.toString("latin1")));

/** An image is shown as its text, its description or its name. Other directives show nothing. */
function directiveText(directive: string): string {
  const values = new Map<string, string>();
  for (const [, name = "", value = ""] of directive.matchAll(/\b(\w{1,8})="((?:[^"\\]|\\.)*)"/gs)) {
    values.set(name, value.replace(/\\(.)/gs, "$1"));
  }
  const description = values.get("alt") ?? values.get("src");
  return values.get("text") ?? (description === undefined ? "" : `[${description}]`);
}

/** DEL is left in: it quotes names, and goes once they have been read. */
function printableLine(line: string): string {
  if (!UNPRINTABLE.test(line)) return line;
  // A tab ends the name in a menu item, and so do two spaces, but not one.
  const spaced = line.startsWith("* ") ? line.replaceAll("\t", " \t") : line;
  return spaced.split("\x7f").map(printable).join("\x7f");
}

export function bodyOf(section: string, isIndex: boolean): Body {
  const [head = ""] = /^[^\n]*\n[^\n]*(?:\n\r?)?\n?/.exec(section) ?? [];
  const text = section
    .slice(head.length)
    .replaceAll("\r\n", "\n")
    .replace(DIRECTIVE, (_, directive: string) => directiveText(directive))
    .trimEnd();
  return {
    text: UNPRINTABLE.test(text) ? text.split("\n").map(printableLine).join("\n") : text,
    skipped: head.split("\n").length - 1,
    isIndex,
  };
}
