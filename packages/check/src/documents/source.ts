import type { Data, InlineCode, Nodes, PhrasingContent, Text } from "mdast";
import type { Point, Position } from "unist";

type Syntax = NonNullable<Data["verbatim"]>["syntax"];

/** A stretch of the source, from `start` up to `end`. */
export interface Range {
  start: number;
  end: number;
}

/** A line without its ending. */
export interface SourceLine extends Range {
  text: string;
}

/** A file's text, for readers that make their nodes from offsets. */
export class Source {
  readonly text: string;
  readonly lines: SourceLine[] = [];

  constructor(text: string) {
    this.text = text;
    let start = text.startsWith("\ufeff") ? 1 : 0;
    for (const { 0: ending, index: end } of text.matchAll(/\r\n?|\n|$/g)) {
      this.lines.push({ text: text.slice(start, end), start, end });
      start = end + ending.length;
    }
  }

  point(offset: number): Point {
    let [low, high] = [0, this.lines.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.lines[middle]?.start ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.lines[low]?.start ?? 0) + 1, offset };
  }

  position({ start, end }: Range): Position {
    return { start: this.point(start), end: this.point(end) };
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** The lines of a range, cut to it. */
  linesIn(range: Range): SourceLine[] {
    return this.lines.slice(this.point(range.start).line - 1, this.point(range.end).line).map((line) => {
      const cut = { start: Math.max(line.start, range.start), end: Math.min(line.end, range.end) };
      return { ...cut, text: this.slice(cut) };
    });
  }

  /** The range without white space at either end. */
  trim(range: Range): Range {
    const text = this.slice(range);
    const start = range.start + text.length - text.trimStart().length;
    return { start, end: start + text.trim().length };
  }

  textNode(range: Range, syntax: Syntax = "plain"): Text {
    const data = { verbatim: { offset: range.start, syntax } };
    return { type: "text", value: this.slice(range), position: this.position(range), data };
  }

  /** Code, of which `content` is all but the delimiters. */
  codeNode(whole: Range, content: Range, syntax: Syntax = "plain"): InlineCode {
    return { ...this.textNode(content, syntax), type: "inlineCode", position: this.position(whole) };
  }

  /** Key markup, whose capitals are read as those of `<kbd>` are. Its `value` differs from the source where that has escapes. */
  keysNode(
    whole: Range,
    content: Range,
    syntax: Syntax = "plain",
    value: string = this.slice(content),
  ): PhrasingContent {
    const { data } = this.textNode(content, syntax);
    const isVerbatim = value === this.slice(content);
    return {
      type: "kbd",
      syntax: "html",
      children: [{ type: "text", value }],
      position: this.position(whole),
      ...(isVerbatim && { data }),
    };
  }
}

/** One kind of inline markup. The pattern's first group is the content. */
export interface InlineRule {
  pattern: RegExp;
  node(whole: Range, content: Range, source: Source): Nodes | undefined;
}

/** Reads running text by rules whose patterns are global and give indices. The earliest match wins, then the first rule. */
export function readInline(
  source: Source,
  range: Range,
  rules: readonly InlineRule[],
  syntax?: Syntax,
): PhrasingContent[] {
  const text = source.slice(range);
  const shifted = ([start, end]: [number, number] = [0, 0]): Range => ({
    start: range.start + start,
    end: range.start + end,
  });
  const matches = rules.flatMap((rule) => [...text.matchAll(rule.pattern)].map((match) => ({ rule, match })));
  const nodes: PhrasingContent[] = [];
  let done = range.start;
  const addTextUpTo = (end: number): void => {
    if (end > done) nodes.push(source.textNode({ start: done, end }, syntax));
  };
  for (const { rule, match } of matches.sort((a, b) => a.match.index - b.match.index)) {
    const whole = shifted(match.indices?.[0]);
    if (whole.start < done) continue;
    addTextUpTo(whole.start);
    const node = rule.node(whole, shifted(match.indices?.[1]), source);
    if (node) nodes.push(node as PhrasingContent);
    done = whole.end;
  }
  addTextUpTo(range.end);
  return nodes;
}
