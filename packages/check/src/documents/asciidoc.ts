import type { PhrasingContent, Root, RootContent, Table } from "mdast";
import { readColumns } from "./columns.js";
import { addEntry, addItem, heading, paragraph, table } from "./nodes.js";
import { readPreformatted } from "./preformatted.js";
import { type InlineRule, type Range, readInline, Source, type SourceLine } from "./source.js";

// Asciidoctor gives lines but no columns, and no tree for running text, so the little that matters is read here.

const INLINE: readonly InlineRule[] = [
  {
    pattern: /kbd:\[((?:\\\]|[^\]]){1,200})\]/dg,
    node: (whole, content, source) =>
      source.keysNode(
        whole,
        source.trim(content),
        "asciidoc",
        source
          .slice(content)
          .replace(/\\([\]|])/g, "$1")
          .trim(),
      ),
  },
  {
    pattern: /`\+([^`\n]+)\+`/dg,
    node: (whole, content, source) => source.codeNode(whole, content, "asciidoc"),
  },
  {
    pattern: /`([^`]{1,200})`/dg,
    node: (whole, content, source) => source.codeNode(whole, content, "asciidoc"),
  },
  {
    pattern: /(?<![\w*])\*{1,2}([^\s*`][^*`[]{0,200})\*{1,2}(?!\w)/dg,
    node: (_, content, source) => ({ type: "strong", children: [source.textNode(content, "asciidoc")] }),
  },
  { pattern: /\b(?:xref|link|image|https?):[^\s[]*()|<<[^<>]*>>/dg, node: () => undefined },
  { pattern: / \+()$/dgm, node: () => ({ type: "break" }) },
];

const VERBATIM = /^(-{4,}|\.{4,}|\/{4,}|\+{4,}|```)/;
const ITEM = /^\s*(?:\*{1,5}|-|\.{1,5}|\d+\.) +(?=\S)/;
const TERM = /^\s*(\S.*?)(?::{2,4}|;;)(?: +|$)/d;
/** Attributes, comments, directives, and the delimiters of blocks whose content is ordinary text. */
const UNREAD = /^(?:\[.*\]|:[\w!-]+:.*|\/\/.*|\w+::\S*\[.*\]|={4,}|\*{4,}|_{4,}|--|\+|)\s*$/;

const inline = (source: Source, range: Range): PhrasingContent[] =>
  readInline(source, source.trim(range), INLINE, "asciidoc");

function columnCount(attributes: string): number | undefined {
  const [, list] = /cols="?([^"\]]+)/.exec(attributes) ?? [];
  if (!list || /^\d+$/.test(list)) return list ? Number(list) : undefined;
  return list.split(/[,;]/).reduce((sum, column) => sum + Number(/^\s*(\d+)\*/.exec(column)?.[1] ?? 1), 0);
}

function readTable(source: Source, lines: readonly SourceLine[], attributes: string): Table {
  const [first, second] = lines;
  const body = { start: first?.start ?? 0, end: lines.at(-1)?.end ?? 0 };
  const bars = [...source.slice(body).matchAll(/(?:(?<=^|\s)(?:(\d+)\+)?[<^>.]{0,3}[adehlms]?)?(?<!\\)\|/g)];
  const cells = bars.flatMap(({ 0: bar, 1: span = "1", index }, order) => {
    const end = body.start + (bars[order + 1]?.index ?? body.end - body.start);
    const spanned = Array.from({ length: Math.min(Number(span), 50) - 1 }, (): PhrasingContent[] => []);
    return [inline(source, { start: body.start + index + bar.length, end }), ...spanned];
  });
  const firstLineEnd = (lines.find(({ text }) => text.trim())?.end ?? 0) - body.start;
  const width = columnCount(attributes) || bars.filter(({ index }) => index < firstLineEnd).length || 1;
  const rows = Array.from({ length: Math.ceil(cells.length / width) }, (_, row) =>
    cells.slice(row * width, (row + 1) * width),
  );
  return table(rows, /\bheader/.test(attributes) || (Boolean(first?.text) && second?.text === ""));
}

export function readAsciiDoc(text: string): Root {
  const source = new Source(text);
  const { lines } = source;
  const blocks: RootContent[] = [];
  const endOfRun = (from: number, ends: (text: string) => boolean): number => {
    let index = from;
    while (index < lines.length && !ends(lines[index]?.text.trimEnd() ?? "")) index++;
    return index;
  };
  const startsBlock = (line: string): boolean =>
    [UNREAD, VERBATIM, ITEM, TERM, /^\|===/].some((each) => each.test(line));
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as SourceLine;
    const [fence] = VERBATIM.exec(line.text) ?? /^\|={3,}/.exec(line.text) ?? [];
    const [marks] = /^(?:={1,6}|#{1,6}) +(?=\S)/.exec(line.text) ?? [];
    if (fence) {
      const end = endOfRun(index + 1, (each) => each === fence);
      const attributes = [index - 2, index - 1]
        .map((at) => /^\[.*/.exec(lines[at]?.text ?? "") ?? "")
        .join("");
      const content = lines.slice(index + 1, end);
      const language = /source,\s*(\w*)/.exec(attributes)?.[1];
      const block =
        fence[0] === "|"
          ? readTable(source, content, attributes)
          : /^[-.]/.test(fence) && readPreformatted(source, content, language);
      if (block) blocks.push(block);
      index = end;
    } else if (marks)
      blocks.push(
        heading(marks.trim().length, inline(source, { ...line, start: line.start + marks.length })),
      );
    else if (!UNREAD.test(line.text)) {
      const [item] = ITEM.exec(line.text) ?? [];
      const term = item ? null : TERM.exec(line.text);
      const end = endOfRun(index + 1, startsBlock);
      const start = line.start + (item ?? term?.[0] ?? "").length;
      const content = paragraph(inline(source, { start, end: lines[end - 1]?.end ?? start }));
      const termEnd = line.start + (term?.indices?.[1]?.[1] ?? 0);
      if (item) addItem(blocks, [content]);
      else if (term) addEntry(blocks, inline(source, { start: line.start, end: termEnd }), [content]);
      else blocks.push((/^\s/.test(line.text) && readColumns(source, lines.slice(index, end))) || content);
      index = end - 1;
    }
  }
  return { type: "root", children: blocks };
}
