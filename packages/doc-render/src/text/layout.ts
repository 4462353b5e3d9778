import type { Element, ElementContent } from "hast";
import { classOf, type InlineContext, isForPages, toSpans } from "./inline.js";
import { displayWidth, fill, indent, isBlank, type Line, lineWidth, printable, splitLines } from "./lines.js";
import { layOutTable } from "./table.js";

const BLOCKS =
  /^(blockquote|details|div|d[ldt]|fig(ure|caption)|h[1-6r]|li|nav|[ou]l|p|pre|section|summary|table)$/;
const UNDERLINES = "**=-..";
const INDENT = "     ";
const MIN_WIDTH = 10;

export interface Layout extends InlineContext {
  width: number;
  /** Whether blocks follow each other without blank lines. */
  isTight?: boolean;
  isInTable?: boolean;
}

type BlockHandler = (node: Element, layout: Layout) => Line[];

function isBlock(node: ElementContent): node is Element {
  return node.type === "element" && BLOCKS.test(node.tagName);
}

function narrowed(layout: Layout, by: number): Layout {
  return { ...layout, width: Math.max(MIN_WIDTH, layout.width - by) };
}

function indented(node: Element, layout: Layout, prefix: string = INDENT): Line[] {
  return indent(layOut(node.children, narrowed(layout, displayWidth(prefix))), prefix);
}

function aligned(lines: Line[], { width }: Layout, share: number): Line[] {
  return lines.flatMap((line) =>
    indent([line], " ".repeat(Math.max(0, Math.floor((width - lineWidth(line)) * share)))),
  );
}

function heading(node: Element, layout: Layout): Line[] {
  const lines = fill(toSpans(node.children, { ...layout, style: "heading" }), layout.width);
  const length = lines.reduce((most, line) => Math.max(most, lineWidth(line)), 0);
  return [
    ...lines,
    [{ text: UNDERLINES.charAt(Number(node.tagName[1]) - 1).repeat(length), style: "heading" }],
  ];
}

function itemMark({ tagName, properties }: Element, index: number): string {
  if (tagName === "ul") return printable(String(properties.dataMarker ?? "•"));
  const number = Number(properties.start ?? 1) + index;
  if (typeof properties.type !== "string" || number > 26) return `${number}.`;
  return `${String.fromCharCode(properties.type.charCodeAt(0) + number - 1)}.`;
}

function list(node: Element, layout: Layout): Line[] {
  const isTight = layout.isTight || classOf(node) === "tight";
  const items = node.children.filter(isBlock).map((item, index) => {
    const mark = `${itemMark(node, index).padStart(4)} `;
    const lines = block(item, { ...narrowed(layout, displayWidth(mark)), isTight });
    return lines.every(isBlank) ? [[...lines.flat(), { text: mark.trimEnd() }]] : indent(lines, mark);
  });
  return stack(items, isTight);
}

/** A menu, an index or a table of contents: a line for each link, with what describes it in a second column. */
function listing(node: Element, layout: Layout, column = Math.floor(layout.width * 0.45)): Line[] {
  return node.children.filter(isBlock).flatMap((item) => {
    const [link, ...rest] = item.children;
    const label = indent(fill(toSpans(link ? [link] : [], layout), layout.width - 2), "* ");
    const description = fill(
      toSpans(
        rest.filter((child) => !isBlock(child)),
        layout,
      ),
      layout.width - column,
    );
    const last = label.at(-1) ?? [];
    const gap = column - lineWidth(last);
    if (gap > 1 && description[0]) last.push({ text: " ".repeat(gap) }, ...(description.shift() ?? []));
    const inner = rest
      .filter(isBlock)
      .flatMap((child) => indent(listing(child, narrowed(layout, 2), Math.max(0, column - 2)), "  "));
    return [...label, ...indent(description, " ".repeat(column)), ...inner];
  });
}

function listings(node: Element, layout: Layout): Line[] {
  const parts = node.children.map((child) => {
    if (isBlock(child) && child.tagName === "ul") return listing(child, layout);
    return isBlock(child) && child.tagName === "details" ? listings(child, layout) : layOut([child], layout);
  });
  return stack(parts, false);
}

/** A description follows its terms without a blank line. */
function descriptionList(node: Element, layout: Layout): Line[] {
  const isDefinition = classOf(node) === "definition";
  const groups: Line[][] = [];
  let previous = "dd";
  for (const child of node.children.filter(isBlock)) {
    const lines =
      child.tagName === "dd"
        ? indented(child, layout)
        : fill(toSpans([child], { ...layout, style: "term" }), layout.width - (isDefinition ? 10 : 0));
    if (previous === "dd") groups.push([]);
    const group = groups.at(-1) ?? [];
    for (const line of isDefinition && child.tagName === "dt"
      ? indent(lines, " -- ", INDENT + INDENT)
      : lines) {
      group.push(line);
    }
    previous = child.tagName;
  }
  return stack(groups, false);
}

/** By class, or else by tag. Other blocks are only their content. */
const HANDLERS: ReadonlyMap<string, BlockHandler> = new Map<string, BlockHandler>([
  ...["h1", "h2", "h3", "h4", "h5", "h6"].map((tag): [string, BlockHandler] => [tag, heading]),
  ...[".menu", ".contents", ".floats", ".printindex"].map((name): [string, BlockHandler] => [name, listings]),
  ["ul", list],
  ["ol", list],
  ["dl", descriptionList],
  ["blockquote", (node, layout) => indented(node, layout)],
  ["hr", (_, { width }) => [[{ text: "-".repeat(width) }]]],
  [
    "pre",
    (node, layout) =>
      splitLines(toSpans(node.children, { ...layout, isCode: classOf(node) !== "lines" }, true)),
  ],
  [
    "table",
    (node, layout) =>
      layOutTable(node, layout.width, layout.isInTable ?? false, (cell, width) =>
        layOut(cell.children, { ...layout, width, isInTable: true }),
      ),
  ],
  [".example", (node, layout) => indented(node, { ...layout, isTight: true })],
  [".display", (node, layout) => indented(node, { ...layout, isTight: true })],
  [".indentedblock", (node, layout) => indented(node, layout)],
  [".math", (node, layout) => indented(node, layout)],
  [".center", (node, layout) => aligned(layOut(node.children, layout), layout, 0.5)],
  [".flushright", (node, layout) => aligned(unfilled(node, layout), layout, 1)],
  [".flushleft", unfilled],
]);

function unfilled(node: Element, layout: Layout): Line[] {
  return stack(
    node.children.map((child) => splitLines(toSpans([child], layout, true))),
    false,
  );
}

function block(node: Element, layout: Layout): Line[] {
  if (isForPages(node)) return [];
  const handler = HANDLERS.get(`.${classOf(node)}`) ?? HANDLERS.get(node.tagName);
  const lines = handler ? handler(node, layout) : layOut(node.children, layout);
  const { id } = node.properties;
  if (typeof id === "string") lines[0] = [{ text: "", id }, ...(lines[0] ?? [])];
  return lines;
}

/** Puts blocks under each other. The marks of a block that shows nothing go to the start of the next. */
function stack(blocks: Line[][], isTight: boolean): Line[] {
  const result: Line[] = [];
  let marks: Line = [];
  for (const lines of blocks) {
    if (lines.every(isBlank)) {
      for (const span of lines.flat()) marks.push(span);
      continue;
    }
    if (result.length > 0 && !isTight) result.push([]);
    if (marks.length > 0) lines[0] = marks.concat(lines[0] ?? []);
    marks = [];
    for (const line of lines) result.push(line);
  }
  if (marks.length > 0) result.push((result.pop() ?? []).concat(marks));
  return result;
}

/** Lays out the HTML of our own handlers as lines of text. */
export function layOut(nodes: readonly ElementContent[], layout: Layout): Line[] {
  const blocks: Line[][] = [];
  let running: ElementContent[] = [];
  const flush = (): void => {
    if (running.length > 0) blocks.push(fill(toSpans(running, layout), layout.width));
    running = [];
  };
  for (const node of nodes) {
    if (isBlock(node)) {
      flush();
      blocks.push(block(node, layout));
    } else running.push(node);
  }
  flush();
  return stack(blocks, layout.isTight ?? false);
}
