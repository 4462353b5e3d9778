import type { PhrasingContent, Root, RootContent, Table } from "mdast";
import { addEntry, addItem, heading, paragraph, table } from "./nodes.js";
import { readPreformatted } from "./preformatted.js";
import { type InlineRule, type Range, readInline, Source, type SourceLine } from "./source.js";

// Of the parsers of Org, uniorg is under the GPL, and orga misses `=M-==` and code that spans lines.

/** Org's emphasis: a mark after a space or an opening, and the same mark before a space or a closing. */
const between = (mark: string): RegExp =>
  new RegExp(
    `(?<=^|[\\s({'"/-])${mark}(\\S|\\S[^\\n]{0,200}?(?:\\n[^\\n]{0,200}?)??\\S)${mark}(?=$|[\\s.,:!?;'")}/[-])`,
    "dg",
  );

const keys: InlineRule["node"] = (whole, content, source) =>
  source.keysNode(whole, content, "plain", source.slice(content).replaceAll("\\,", ","));

const INLINE: readonly InlineRule[] = [
  { pattern: /\{\{\{kbd\((.{1,200}?)\)\}\}\}/dg, node: keys },
  { pattern: /@@html:<kbd>(?:@@)?(.{1,200}?)(?:@@html:)?<\/kbd>@@/dg, node: keys },
  { pattern: between("="), node: (whole, content, source) => source.codeNode(whole, content) },
  { pattern: between("~"), node: (whole, content, source) => source.codeNode(whole, content) },
  {
    pattern: between("\\*"),
    node: (_, content, source) => ({ type: "strong", children: inline(source, content) }),
  },
  { pattern: /\[\[[^\]]*\](?:\[([^\]]*)\])?\]/dg, node: (_, content, source) => source.textNode(content) },
];

const inline = (source: Source, range: Range): PhrasingContent[] =>
  readInline(source, source.trim(range), INLINE);

const HEADLINE = /^\*+ +/;
const ITEM = /^\s*(?:[-+]|\s\*|\d+[.)]) +(?:\[[ X-]\] +)?/;
const ROW = /^\s*\|/;
const VERBATIM = /^\s*#\+begin_(src|example|export|comment)\b/i;
const FIXED_WIDTH = /^\s*: /;
/** Comments, keywords, drawers and fixed-width lines. */
const UNREAD = /^\s*(?:#(?:\+|\s|$)|:(?:\w+:|\s|$)|$)/;

function readTable(source: Source, lines: readonly SourceLine[]): Table {
  const isRule = (line: SourceLine | undefined): boolean => /^\s*\|-/.test(line?.text ?? "");
  const cellsOf = ({ text, start }: SourceLine): PhrasingContent[][] =>
    [...text.trimEnd().matchAll(/\|([^|]+)/g)].map(({ 0: cell, index }) =>
      inline(source, { start: start + index + 1, end: start + index + cell.length }),
    );
  const rows = lines.filter((line) => !isRule(line));
  return table(rows.map(cellsOf), rows.length > 1 && isRule(lines[lines.indexOf(rows[0] as SourceLine) + 1]));
}

export function readOrg(text: string): Root {
  const source = new Source(text);
  const { lines } = source;
  const blocks: RootContent[] = [];
  for (let index = 0, end = 1; index < lines.length; index = end++) {
    const line = lines[index] as SourceLine;
    const skipWhile = (goesOn: (text: string) => boolean): void => {
      while (end < lines.length && goesOn(lines[end]?.text ?? "")) end++;
    };
    const [stars] = HEADLINE.exec(line.text) ?? [];
    const [, kind] = VERBATIM.exec(line.text) ?? [];
    if (stars)
      blocks.push(
        heading(stars.trim().length, inline(source, { ...line, start: line.start + stars.length })),
      );
    else if (kind) {
      skipWhile((each) => !each.trim().toLowerCase().startsWith(`#+end_${kind.toLowerCase()}`));
      const language = /src/i.test(kind) ? (line.text.trim().split(/\s+/)[1] ?? "code") : "";
      const block =
        /example|src/i.test(kind) && readPreformatted(source, lines.slice(index + 1, end), language);
      if (block) blocks.push(block);
    } else if (FIXED_WIDTH.test(line.text)) {
      skipWhile((each) => FIXED_WIDTH.test(each));
      const content = lines
        .slice(index, end)
        .flatMap(({ text, start, end }) => source.linesIn({ start: start + text.indexOf(":") + 1, end }));
      const block = readPreformatted(source, content);
      if (block) blocks.push(block);
    } else if (ROW.test(line.text)) {
      skipWhile((each) => ROW.test(each));
      blocks.push(readTable(source, lines.slice(index, end)));
    } else if (!UNREAD.test(line.text)) {
      skipWhile((each) => ![HEADLINE, ITEM, ROW, UNREAD].some((pattern) => pattern.test(each)));
      const [bullet = ""] = ITEM.exec(line.text) ?? [];
      const tagEnd = bullet ? line.text.search(/ ::(\s|$)/) : -1;
      const start = line.start + (tagEnd < 0 ? bullet.length : tagEnd + 3);
      const content = paragraph(inline(source, { start, end: lines[end - 1]?.end ?? start }));
      if (tagEnd >= 0)
        addEntry(blocks, inline(source, { start: line.start + bullet.length, end: line.start + tagEnd }), [
          content,
        ]);
      else if (bullet) addItem(blocks, [content]);
      else blocks.push(content);
    }
  }
  return { type: "root", children: blocks };
}
