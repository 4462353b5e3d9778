import type { Footnote, Line } from "@keybook/texinfo";
import type { FootnoteReference, Paragraph, PhrasingContent, Table } from "mdast";
import { text } from "../content/wording.js";
import { displayWidth } from "../layout/characters.js";
import { line, literalBlock, STEP, underlined } from "../layout/handlers/blocks.js";
import { noteOf } from "../layout/handlers/footnotes.js";
import { SHARED_HANDLERS } from "../layout/handlers/index.js";
import { glyph } from "../layout/handlers/phrasing.js";
import { type Columns, naturalColumns, tableIn } from "../layout/handlers/tables.js";
import type { Layout } from "../layout/layout.js";
import type { Handlers } from "../layout/look.js";
import type { Context } from "./context.js";
import { generatedHandlers } from "./generated.js";
import { image } from "./images.js";
import { keys } from "./keys.js";
import { menuHandlers } from "./menus.js";
import { ENDS_NAME, quoted } from "./names.js";
import { referenceHandlers } from "./references.js";

const PARAGRAPH_INDENT = 3;

/** Paragraphs of the node itself are indented, except the first after a heading. */
function paragraphIndent(
  { indent, leadingSpaces = 0 }: Paragraph,
  layout: Layout,
  { options }: Context,
): number {
  const { frame, settings, followsBlock, plan } = layout;
  const isUsual = followsBlock || settings.get("firstparagraphindent") === "insert";
  const written = options.paragraphIndent ?? settings.get("paragraphindent");
  if (!frame.isOutermost || !layout.sheet.isAtLineStart) return 0;
  if (written === "asis") return leadingSpaces;
  if (!(indent ?? isUsual)) return 0;
  return Math.min(Number(written ?? (plan.isTexinfo ? PARAGRAPH_INDENT : 0)) || 0, frame.width);
}

function paragraph(node: Paragraph, layout: Layout, context: Context): void {
  const [first, second] = node.children;
  if (first?.type === "image" && layout.plan.isTexinfo && node.indent === undefined) {
    // An image does not start a paragraph, so the text after it does.
    layout.flow([
      first,
      { ...node, children: node.children.slice(1), blankLinesAfter: 0, blankLinesBefore: 0 },
    ]);
  } else if (first?.type === "style" && first.command === "titlefont" && !second) {
    underlined(first.children, 1, layout);
  } else {
    const firstIndent = layout.frame.indent + paragraphIndent(node, layout, context);
    layout.run({ firstIndent }, () => layout.phrasing(node.children));
  }
}

/** The columns that the source asks for. Each is three wider than its text. */
function writtenColumns({ widths, prototypes }: Table, layout: Layout): Columns | undefined {
  const { width } = layout.frame;
  const wanted =
    widths?.map((share) => Math.round(Math.min(Math.abs(share), 2) * width) - 2) ??
    prototypes?.map((prototype) => displayWidth(layout.textOf(prototype)));
  return wanted && { widths: wanted, gap: 3, rule: wanted.reduce((sum, each) => sum + each + 3, 0) };
}

/** The title of a box and the author of a quotation are centred. */
function lineInInfo(node: Line, layout: Layout): void {
  const { command, children } = node;
  const signature: PhrasingContent[] = [text("--- "), { type: "emphasis", children }];
  if (command === "author") line({ ...node, command: "center", children: signature }, layout);
  else line(command === "label" ? { ...node, command: "center" } : node, layout);
}

export function footnoteLabel(number: number, { options }: Context): string {
  return `(${options.numberFootnotes === false ? "*" : number})`;
}

export function hasSeparateNotes({ plan }: Layout, { options, hasHeaders }: Context): boolean {
  return (
    hasHeaders && (options.footnoteStyle ?? plan.manual.metadata.settings.get("footnotestyle")) === "separate"
  );
}

function footnote(node: Footnote | FootnoteReference, layout: Layout, context: Context): void {
  const { number } = noteOf(node, layout) ?? {};
  if (number === undefined) return;
  layout.setter.attach(footnoteLabel(number, context), layout.font);
  if (!hasSeparateNotes(layout, context)) return;
  const name = `${context.names.local(layout.unit.node?.name ?? "Top")}-Footnote-${number}`;
  layout.setter.write(` (*note ${quoted(name, ENDS_NAME.alone)}::)`, layout.font);
}

export function infoHandlers(context: Context): Handlers {
  return {
    ...SHARED_HANDLERS,
    ...referenceHandlers(context),
    ...menuHandlers(context),
    ...generatedHandlers(context),
    line: lineInInfo,
    paragraph: (node, layout) => paragraph(node, layout, context),
    table: (node, layout) =>
      tableIn(writtenColumns(node, layout) ?? naturalColumns(node, layout), node, layout),
    code: ({ value }, layout) => literalBlock(value, layout.plan.isTexinfo ? 0 : STEP, layout),
    math: ({ value }, layout) => literalBlock(value, layout.plan.isTexinfo ? 0 : STEP, layout),
    glyph: (node, layout) => glyph(node, context.repertoire.glyph(node.command, node.value), layout),
    kbd: (node, layout) => keys(node, layout, context),
    key: (node, layout) => keys(node, layout, context),
    image: (node, layout) => image(node, layout, context),
    imageReference: (node, layout) => image(node, layout, context),
    footnote: (node, layout) => footnote(node, layout, context),
    footnoteReference: (node, layout) => footnote(node, layout, context),
  };
}
