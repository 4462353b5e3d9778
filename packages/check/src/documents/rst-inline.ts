import type { PhrasingContent } from "mdast";
import { type InlineRule, type Range, readInline, type Source } from "./source.js";

const strong: InlineRule["node"] = (_, content, source) => ({
  type: "strong",
  children: [source.textNode(content)],
});

const INLINE: readonly InlineRule[] = [
  {
    pattern: /:kbd:`((?:\\.|[^`\\]){1,200})`/dg,
    node: (whole, content, source) =>
      source.keysNode(whole, content, "plain", source.slice(content).replace(/\\(.)/g, "$1")),
  },
  { pattern: /``(\S.{0,200}?)``(?!`)/dgs, node: (whole, content, source) => source.codeNode(whole, content) },
  { pattern: /:(?:guilabel|menuselection):`([^`]{1,200})`/dg, node: strong },
  {
    pattern: /(?<![`\w])`([^`<]{1,200})(?:<[^`]*>)?`__?/dg,
    node: (_, content, source) => source.textNode(content),
  },
  {
    pattern: /(?::[\w:-]+:|(?<![`\w]))`([^`\s][^`<]{0,200}?) ?(?:<[^`]*>)?`(?!`)/dg,
    node: (whole, content, source) => source.codeNode(whole, content),
  },
  { pattern: /(?<![\w*])\*{1,2}([^\s*][^*]{0,200})\*{1,2}(?!\w)/dg, node: strong },
];

/** Running text of reStructuredText. */
export const rstInline = (source: Source, range: Range): PhrasingContent[] =>
  readInline(source, source.trim(range), INLINE);
