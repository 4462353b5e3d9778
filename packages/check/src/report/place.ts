import { textOf } from "@keybook/markup/internal";
import type { Nodes } from "mdast";
import type { Position } from "unist";
import { keyTextOf } from "../mentions/key-text.js";
import type { Mention } from "../mentions/types.js";

/** Where some keys are in their file. The end is that of their markup, and is given if it is on the same line. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endColumn?: number;
}

export const fileOf = ({ nodes: [node], within = node }: Mention, usual: string): string =>
  within.position?.file ?? usual;

const isMarkup = ({ type }: Nodes): boolean => type === "kbd" || type === "key";

/** The offsets of what a node holds, without its delimiters. */
export function contentRange(node: Nodes, source: string): [number, number] | undefined {
  const { start: { offset: start } = {}, end: { offset: end } = {} } = node.position ?? {};
  const { verbatim } = node.data ?? {};
  if (verbatim) return [verbatim.offset, verbatim.offset + textOf(node).length];
  if (node.type === "kbd" || node.type === "key") return node.range;
  if (start === undefined || end === undefined) return undefined;
  if (node.type === "text") return [start, end];
  // Code that a macro made has the place of the call, where these are not.
  const [, opening] = /^(`+|@(?:code|samp)\{).*[`}]$/s.exec(source.slice(start, end)) ?? [];
  return opening ? [start + opening.length, end - (opening[0] === "`" ? opening.length : 1)] : undefined;
}

/** The offsets of a mention's text in the source, if it stands there character for character. */
export function exactRange(
  { text, nodes: [node, more], offset = 0 }: Mention,
  source: string,
): [number, number] | undefined {
  const [from, to] = (!more && contentRange(node, source)) || [];
  if (from === undefined) return undefined;
  const content = source.slice(from, to);
  if (isMarkup(node) && /<\/?kbd/i.test(content)) return undefined;
  const plain = isMarkup(node)
    ? keyTextOf(node)
    : node.type === "text" && textOf(node).startsWith(text, offset)
      ? textOf(node)
      : textOf(node).trim();
  // A single character may also be part of an entity such as `&amp;`, or of a quotation's `>`.
  if (node.type === "text" && offset > 0 && text.length === 1 && content !== plain && /[&>\\]/.test(content))
    return undefined;
  // Escapes and indentation move the text, but it stays the same occurrence.
  let [inPlain, inContent] = [plain.indexOf(text), content.indexOf(text)];
  while (inPlain >= 0 && inPlain < offset && inContent >= 0) {
    [inPlain, inContent] = [plain.indexOf(text, inPlain + 1), content.indexOf(text, inContent + 1)];
  }
  return inContent >= 0 && inPlain === offset
    ? [from + inContent, from + inContent + text.length]
    : undefined;
}

/** Where some text first stands in a paragraph, or else where that starts. */
function placeWithin({ start, end }: Position, text: string, file: string, source = ""): Place {
  const paragraph = source.slice(start.offset, end.offset);
  const at = paragraph.indexOf(text);
  if (at < 0) return { file, line: start.line, column: start.column };
  const lines = paragraph.slice(0, at).split(/\r\n?|\n/);
  const column = (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0);
  return { file, line: start.line + lines.length - 1, column, endColumn: column + text.length };
}

function placeOfOne(mention: Mention, file: string, source: string | undefined): Place {
  const { nodes, offset, text, within } = mention;
  if (within?.position) return placeWithin(within.position, text, file, source);
  const { line = 1, column = 1, offset: start = 0 } = nodes[0].position?.start ?? {};
  const { end } = nodes.at(-1)?.position ?? {};
  if (offset === undefined)
    return { file, line, column, ...(end?.line === line && { endColumn: end.column }) };
  const [exact] = (source !== undefined && exactRange(mention, source)) || [];
  const before =
    exact === undefined ? textOf(nodes[0]).slice(0, offset) : (source as string).slice(start, exact);
  const lines = before.split(/\r\n?|\n/);
  const at = (lines.length > 1 ? 1 : column) + (lines.at(-1)?.length ?? 0);
  return { file, line: line + lines.length - 1, column: at, endColumn: at + text.length };
}

export function placeOf(
  mentions: readonly [Mention, ...Mention[]],
  file: string,
  source: string | undefined,
): Place {
  const first = placeOfOne(mentions[0], file, source);
  if (mentions.length === 1) return first;
  const { line, endColumn } = placeOfOne(mentions.at(-1) as Mention, file, source);
  if (line !== first.line) return first;
  return { file, line, column: first.column, ...(endColumn !== undefined && { endColumn }) };
}
