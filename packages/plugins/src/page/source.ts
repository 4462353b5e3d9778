// For hosts that take Markdown as text: finds the key markup with our own parser, and replaces just those bytes.
import { Excess, type MarkdownParser, markdownTree, textOfHtml, writtenOf } from "@keybook/markup/internal";
import type { ElementContent } from "hast";
import type { Nodes, Root } from "mdast";
import { placeOfSwitch } from "./switch.js";
import { type Rendered, renderKeys } from "./variants.js";
import type { Views } from "./views.js";

export interface SourceOptions {
  views: Views;
  /** Gives what stands in the Markdown for some HTML, whose text in the first notation is `text`. */
  write(content: ElementContent, text: string): string;
  /** Gives the blocks to put before the page's first keys. `varies` says whether any differ by notation. */
  lead?(varies: boolean): string;
  /** Leaves a `<kbd>` as it is if its text would not change. */
  keepsHtml?: boolean;
  parse?: MarkdownParser | undefined;
}

/** How far to look for the lines above and below. */
const LONGEST_BLANK = 200;

interface Edit {
  start: number;
  end: number;
  text: string;
}

/**
 * MkDocs indents what is in an admonition or a tab by four spaces, which Markdown takes for code. This gives text
 * of the same length in which each is a list item, whose content is indented just so.
 */
export const withoutPanels = (text: string): string =>
  text.replace(/^( *)(?:!!! |\?\?\?[ +]|===[ !+])[ +!]*(?=\S)/gm, (whole, indent: string) =>
    `${indent}-   `.padEnd(whole.length, "x"),
  );

/** A page's tree, with the offsets of `text`, or nothing if it is beyond the parser's limits. */
export function treeOf(text: string, parse: MarkdownParser = markdownTree): Root | undefined {
  const tree = parse(withoutPanels(text));
  return tree instanceof Excess ? undefined : tree;
}

export const lineEndOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";

const startOf = (node: Nodes | undefined): number | undefined => node?.position?.start.offset;

const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : Math.max(text.lastIndexOf("\n", offset - 1), text.lastIndexOf("\r", offset - 1)) + 1;

/** The lines of a table in GitHub's Markdown. */
export function tableLines(rows: readonly ElementContent[][][], write: SourceOptions["write"]): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const [head = [], ...body] = rows.map((cells) =>
    cells.map((cell) => cell.map((part) => write(part, textOfHtml(part))).join("")),
  );
  return [head, head.map(() => "---"), ...body].map(line);
}

/** A table in place of `@keytable`: indented or quoted as that is, with a blank line wherever text is next to it. */
function tableAt(text: string, start: number, end: number, lines: readonly string[]): string {
  const first = lineStart(text, start);
  const before = text.slice(first, start);
  const markers = /^(?:[\s>]|[-+*] |\d+[.)] )*/.exec(before)?.[0] ?? "";
  const next = lineEndOf(text) + markers.replace(/[^\s>]/g, " ");
  const blank = next.replace(/[ \t]+$/, "");
  const isBlank = (line = ""): boolean => /^[\s>]*$/.test(line);
  const above = text
    .slice(Math.max(0, first - LONGEST_BLANK), first)
    .split(/\r\n?|\n/)
    .at(-2);
  const [rest, below] = text.slice(end, end + LONGEST_BLANK).split(/\r\n?|\n/);
  const startsBlock = /[^\s>]/.test(markers) || isBlank(above);
  const opening = before !== markers ? blank + next : startsBlock ? "" : next;
  const closing = rest?.trim() ? blank + next : isBlank(below) ? "" : blank;
  return opening + lines.join(next) + closing;
}

function editOf(
  text: string,
  node: Nodes,
  { shown, text: label, varies }: Rendered,
  options: SourceOptions,
): Edit | undefined {
  const [start, end] = [startOf(node), node.position?.end.offset];
  if (start === undefined || end === undefined) return undefined;
  if (shown.type === "nothing") return { start, end, text: "" };
  if (shown.type === "table")
    return { start, end, text: tableAt(text, start, end, tableLines(shown.rows, options.write)) };
  const typed = writtenOf(node)
    .html?.map((part) => (part.type === "text" ? part.value : ""))
    .join("");
  if (options.keepsHtml && !varies && typed === label) return undefined;
  return { start, end, text: options.write(shown.content, label) };
}

function leadEdit(
  text: string,
  tree: Root,
  keys: Map<Nodes, Rendered>,
  lead: NonNullable<SourceOptions["lead"]>,
): Edit | undefined {
  const visible = [...keys].filter(([, { shown }]) => shown.type !== "nothing");
  const index = placeOfSwitch(tree, new Set(visible.map(([node]) => node)));
  const blocks = index === undefined ? "" : lead(visible.some(([, { varies }]) => varies));
  if (!blocks) return undefined;
  const offset = startOf(tree.children[index ?? 0]);
  const start = offset === undefined ? text.length : lineStart(text, offset);
  const gap = start === 0 || /\n\r?\n$/.test(text.slice(Math.max(0, start - 3), start)) ? "" : "\n\n";
  return { start, end: start, text: `${gap}${blocks}\n\n`.replaceAll("\n", lineEndOf(text)) };
}

/** Replaces the key markup of a page of Markdown, and changes nothing else. */
export function replaceKeys(text: string, options: SourceOptions): string {
  // The parser's offsets do not count a byte-order mark.
  if (text.startsWith("\ufeff")) return `\ufeff${replaceKeys(text.slice(1), options)}`;
  const tree = /@k|<kbd/i.test(text) ? treeOf(text, options.parse) : undefined;
  if (!tree) return text;
  const keys = renderKeys(tree, options.views);
  const edits = [
    options.lead && leadEdit(text, tree, keys, options.lead),
    ...[...keys].map(([node, rendered]) => editOf(text, node, rendered, options)),
  ].filter((edit) => edit !== undefined);
  let [result, offset] = ["", 0];
  for (const edit of edits.sort((first, second) => first.start - second.start)) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset);
}
