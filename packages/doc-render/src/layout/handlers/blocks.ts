import type { Environment, Float, Line, Preformatted } from "@keybook/texinfo";
import type { Blockquote, PhrasingContent, RootContent } from "mdast";
import { floatLabel, isMarker, text } from "../../content/wording.js";
import { CODE } from "../font.js";
import type { Layout } from "../layout.js";
import type { Handlers } from "../look.js";
import type { Shape } from "../setter.js";
import { lineWidth } from "../sheet.js";

/** How far examples, quotations, lists and descriptions are indented. */
export const STEP = 5;

/** Heading marks by depth. Texinfo's `@top` and chapters are the first two. */
const UNDERLINES = "**=-..";

/** The shape of a heading or a term, which starts and ends no sentence. */
export function headingShape({ look }: Layout): Partial<Shape> {
  return { mode: "filled", sentenceGap: " ", ...(!look.wrapsHeadings && { width: Infinity }) };
}

/** Lays out a title with a rule beneath it, between blank lines. */
export function underlined(title: readonly PhrasingContent[], depth: number, layout: Layout): void {
  const { sheet, frame } = layout;
  const lines = layout.apart({ width: frame.width - frame.indent }, () => {
    layout.run(headingShape(layout), () => layout.phrasing(title, { style: "heading" }));
  });
  const length = lines.lines.reduce((most, line) => Math.max(most, lineWidth(line)), 0);
  sheet.wantsBlankLine = true;
  sheet.append(lines, () => frame.indent);
  if (length === 0) return;
  sheet.padTo(frame.indent);
  sheet.put(UNDERLINES.charAt(depth - 1).repeat(length), { style: "heading" });
  sheet.endLine();
  if (layout.look.followsMakeinfo) sheet.blankLine();
  layout.followsBlock = false;
}

/** Lays out text whose lines and spaces are kept. */
export function keptLines(nodes: readonly PhrasingContent[], layout: Layout): void {
  layout.run({ mode: "kept" }, () => {
    layout.phrasing(nodes);
    layout.write("\n");
  });
}

/** Lays out code that has no markup, `by` columns in. */
export function literalBlock(value: string, by: number, layout: Layout): void {
  layout.within({ indent: layout.frame.indent + by }, () => keptLines([text(value)], layout), CODE);
}

/** Lays out lines with `share` of the room that is left before each: a half to centre them. */
function aligned(share: number, layout: Layout, layOut: () => void): void {
  const width = layout.frame.width - (layout.look.followsMakeinfo ? 1 : 0);
  const lines = layout.apart({ mode: "lines" }, layOut);
  layout.sheet.append(lines, (line) => Math.floor((width - lineWidth(line)) * share));
}

function exampleIndent({ settings }: Layout): number {
  const written = settings.get("exampleindent") ?? String(STEP);
  return written === "asis" ? 0 : Math.min(Number(written), 40);
}

function environment({ command, children }: Environment, layout: Layout): void {
  const { indent, mode } = layout.frame;
  const content = (): void => layout.flow(children);
  const kept = { mode: "kept", isTight: true } as const;
  if (command === "example" || command === "lisp") {
    layout.within({ ...kept, indent: indent + exampleIndent(layout) }, content, CODE);
  } else if (command === "display")
    layout.within({ ...kept, indent: indent + exampleIndent(layout) }, content);
  else if (command === "format") layout.within(kept, content);
  else if (command === "indentedblock") layout.within({ indent: indent + STEP }, content);
  else if (command === "flushleft") layout.within({ mode: mode === "kept" ? mode : "lines" }, content);
  else if (command === "flushright") aligned(1, layout, content);
  else content();
}

export function line({ command, children }: Line, layout: Layout): void {
  const write = (shape: Partial<Shape>): void => layout.run(shape, () => layout.phrasing(children));
  if (command === "center") aligned(0.5, layout, () => write(headingShape(layout)));
  else if (command === "exdent") {
    const shape = layout.frame.mode === "kept" ? {} : headingShape(layout);
    write({ ...shape, indent: Math.max(0, layout.frame.indent - STEP) });
  } else if (command === "author" && !layout.frame.isOutermost) {
    layout.run({}, () => layout.phrasing([text("— "), ...children]));
  } else write({});
}

/** Lays out blocks with a label in front of the first, on the same line. */
function labelled(label: readonly PhrasingContent[], content: readonly RootContent[], layout: Layout): void {
  const { sheet } = layout;
  const hasContent = content.some((node) => !isMarker(node));
  sheet.padTo(layout.frame.indent);
  sheet.put(layout.textOf(label) + (hasContent ? ":" : ""), { style: "strong" });
  if (hasContent) sheet.put(" ");
  layout.flow(content);
  sheet.endLine();
}

function quotation({ children }: Blockquote, layout: Layout): void {
  const isLine = (node: RootContent, command: string): node is Line =>
    node.type === "line" && node.command === command;
  const label = children.find((child) => isLine(child, "label"));
  const body = children.filter((child) => child !== label && !isLine(child, "author"));
  layout.within({ indent: layout.frame.indent + STEP }, () => {
    if (label) labelled(label.children, body, layout);
    else layout.flow(body);
    layout.flow(children.filter((child) => isLine(child, "author")));
  });
}

function float(node: Float, layout: Layout): void {
  const captions = node.children.filter((child) => child.type === "caption");
  const caption = captions.find(({ short }) => !short) ?? captions[0];
  const label = floatLabel(node);
  layout.sheet.wantsBlankLine = true;
  layout.mark(node);
  layout.within({}, () => {
    layout.flow(node.children);
    if (!label && !caption) return;
    layout.sheet.blankLine();
    if (label) labelled([text(label)], caption?.children ?? [], layout);
    else layout.flow(caption?.children ?? []);
  });
}

export const BLOCK_HANDLERS: Handlers = {
  paragraph: ({ children }, layout) => layout.run({}, () => layout.phrasing(children)),
  preformatted: ({ children }: Preformatted, layout) => keptLines(children, layout),
  environment,
  line,
  blockquote: quotation,
  float,
  code: ({ value }, layout) => literalBlock(value, STEP, layout),
  math: ({ value }, layout) => literalBlock(value, STEP, layout),
  thematicBreak(_, { sheet, frame }) {
    sheet.padTo(frame.indent);
    sheet.put("-".repeat(Math.max(1, frame.width - frame.indent)));
    sheet.endLine();
  },
};
