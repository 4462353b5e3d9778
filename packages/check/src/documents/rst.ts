import type { PhrasingContent, Root, RootContent } from "mdast";
import { addEntry, addItem, heading, paragraph } from "./nodes.js";
import { readPreformatted } from "./preformatted.js";
import { rstInline } from "./rst-inline.js";
import { csvTable, gridTable, listTable, simpleTable } from "./rst-tables.js";
import { Source, type SourceLine } from "./source.js";

// No kept JavaScript parser of reStructuredText gives columns, so the little that matters is read here.

const RULE = /^([^\w\s])\1{2,}\s*$/;
const ITEM = /^(?:[-*+•|]|\d+[.)]|#\.)(?: +|$)/;
const DIRECTIVE = /^\.\. +([\w:-]+):: *(.*)/;
const KEY_DIRECTIVE = /^(describe|(\w+:)?(define-key|key|kbd|binding))$/;
/** `:Ctrl+S: Save`, in a list of fields. */
const FIELD = /^:([^:`]+):(?: +|$)/;
const KEY_OPTION = /^:(?:kbd|(?:key-?)?binding|shortcut|hotkey)s?: +(?=\S)/i;
const UNREAD_DIRECTIVES = /^(literalinclude|raw|math|image|toctree|version\w+|deprecated)$/;
/** Blocks nested deeper than this are not read, so that no input overflows the stack. */
const DEEPEST = 50;

const indentOf = ({ text }: SourceLine): number => text.search(/\S|$/);
const isBlank = (line: SourceLine | undefined): boolean => !line?.text.trim();
const from = ({ text, start, end }: SourceLine, column: number): SourceLine => ({
  text: text.slice(column),
  start: Math.min(start + column, end),
  end,
});

function countOptions(body: readonly SourceLine[]): number {
  const count = body.findIndex(({ text }) => !/^:[\w-]+:(\s|$)/.test(text));
  return count < 0 ? body.length : count;
}

function dedented(lines: readonly SourceLine[]): SourceLine[] {
  const least = lines.reduce(
    (indent, line) => (isBlank(line) ? indent : Math.min(indent, indentOf(line))),
    1000,
  );
  return lines.map((line) => from(line, least));
}

class Reader {
  readonly source: Source;
  /** The kinds of underline in the order in which they first appear, which is that of the headings' levels. */
  private readonly underlines: string[] = [];

  constructor(text: string) {
    this.source = new Source(text);
  }

  private directive(name: string, argument: string, body: SourceLine[], depth: number): RootContent[] {
    const count = countOptions(body);
    const options = body
      .slice(0, count)
      .map(({ text }) => text)
      .join("\n");
    const content = body.slice(count);
    if (name === "csv-table") return [csvTable(this.source, content, /^:header: *(.*)/m.exec(options)?.[1])];
    if (/^(code|code-block|sourcecode)$/.test(name)) {
      const block = readPreformatted(this.source, content, argument.trim());
      return block ? [block] : [];
    }
    if (UNREAD_DIRECTIVES.test(name)) return [];
    const blocks = this.blocks(content, depth + 1);
    if (name === "list-table") return [listTable(blocks, /^:header-rows: *[1-9]/m.test(options))];
    if (!/tab(-item)?$/.test(name)) return blocks;
    const position = this.source.position({ start: body[0]?.start ?? 0, end: body.at(-1)?.end ?? 0 });
    return [{ type: "blockquote", children: blocks as [], position, data: { panelTitle: argument } }];
  }

  /** A directive with an option such as `:kbd: C-c C-f` gives the keys of what it describes. */
  private keysOf(subject: string, body: readonly SourceLine[]): PhrasingContent[] | undefined {
    const option = body.slice(0, countOptions(body)).find(({ text }) => KEY_OPTION.test(text));
    if (!option) return undefined;
    const range = this.source.trim(from(option, KEY_OPTION.exec(option.text)?.[0].length ?? 0));
    const isMarked = this.source.slice(range).includes("`");
    const keys = isMarked ? rstInline(this.source, range) : [this.source.keysNode(range, range, "plain")];
    return [
      ...keys,
      { type: "text", value: " (" },
      { type: "inlineCode", value: subject },
      { type: "text", value: ")" },
    ];
  }

  blocks(lines: readonly SourceLine[], depth: number): RootContent[] {
    const { source, underlines } = this;
    const blocks: RootContent[] = [];
    const endOf = (start: number, goesOn: (line: SourceLine, index: number) => boolean): number => {
      let end = start;
      while (end < lines.length && goesOn(lines[end] as SourceLine, end)) end++;
      return end;
    };
    let isLiteral = false;
    for (let index = 0; index < lines.length && depth < DEEPEST; ) {
      const [line, next] = [lines[index] as SourceLine, lines[index + 1]];
      if (isBlank(line) || RULE.test(line.text)) {
        index++;
        continue;
      }
      const isIndented = indentOf(line) > 0;
      const bodyEnd = endOf(index + 1, (each) => isBlank(each) || indentOf(each) > 0);
      const body = dedented(lines.slice(isIndented ? index : index + 1, bodyEnd));
      const [item] = ITEM.exec(line.text) ?? [];
      const [field, label = ""] = FIELD.exec(line.text) ?? [];
      const [, name, argument = ""] = DIRECTIVE.exec(line.text) ?? [];
      let end = bodyEnd;
      if (next && RULE.test(next.text)) {
        const kind = next.text.charAt(0) + Number(RULE.test(lines[index - 1]?.text ?? ""));
        if (!underlines.includes(kind)) underlines.push(kind);
        blocks.push(heading(underlines.indexOf(kind) + 1, rstInline(source, line)));
        end = index + 2;
      } else if (isIndented) {
        const columns = isLiteral && readPreformatted(source, body);
        blocks.push(...(columns ? [columns] : isLiteral ? [] : this.blocks(body, depth + 1)));
      } else if (name) {
        const subject = from(line, line.text.length - argument.length);
        const isText = /^(note|tip|hint|warning|important|caution|attention|seealso)$/.test(name);
        const start = isText ? [subject] : [];
        const content = this.directive(name, argument, [...start, ...body], depth);
        const term = KEY_DIRECTIVE.test(name) ? rstInline(source, subject) : this.keysOf(argument, body);
        if (term) addEntry(blocks, term, content);
        else blocks.push(...content);
      } else if (/^\+[-=]+\+/.test(line.text)) {
        end = endOf(index, (each) => /^[+|]/.test(each.text));
        blocks.push(gridTable(source, lines.slice(index, end)));
      } else if (/^=+( +=+)+\s*$/.test(line.text)) {
        end = endOf(index + 1, (each, at) => !/^=+ +=/.test(each.text) || !isBlank(lines[at + 1])) + 1;
        blocks.push(simpleTable(source, lines.slice(index, end)));
      } else if (item) addItem(blocks, this.blocks([from(line, item.length), ...body], depth + 1));
      else if (field) {
        const term = rstInline(source, { start: line.start + 1, end: line.start + 1 + label.length });
        addEntry(blocks, term, this.blocks([from(line, field.length), ...body], depth + 1));
      } else if (!/^\.\.(\s|$)/.test(line.text)) {
        if (next && !isBlank(next) && indentOf(next) > 0)
          addEntry(blocks, rstInline(source, line), this.blocks(body, depth + 1));
        else {
          end = endOf(index, (each) => !isBlank(each));
          blocks.push(
            paragraph(rstInline(source, { start: line.start, end: lines[end - 1]?.end ?? line.end })),
          );
        }
      }
      isLiteral = /::\s*$/.test(lines[end - 1]?.text ?? "");
      index = end;
    }
    return blocks;
  }
}

export function readRst(text: string): Root {
  const reader = new Reader(text);
  return { type: "root", children: reader.blocks(reader.source.lines, 0) };
}
