import type { Float, Placeholder, Section } from "@keybook/texinfo";
import type { Heading } from "mdast";
import { floatLabel, numberedTitle } from "../content/wording.js";
import { displayWidth } from "../layout/characters.js";
import { underlined } from "../layout/handlers/blocks.js";
import type { Layout } from "../layout/layout.js";
import type { Handlers } from "../layout/look.js";
import type { Context } from "./context.js";
import { NODE_COLUMN, printIndex } from "./indices.js";
import { beginMenu } from "./menus.js";

/** The most blank lines that one `@sp` makes. */
const MAX_SPACE = 100;

function heading(node: Heading, layout: Layout): void {
  if (node.command === "part") return;
  layout.sheet.wantsBlankLine = true;
  layout.mark(node);
  // A Markdown page is like a chapter.
  underlined(
    numberedTitle(node, layout.plan),
    node.command ? node.depth : Math.min(6, node.depth + 1),
    layout,
  );
}

/** As much of a float's caption as fits in `room` columns. */
function shortCaption({ children }: Float, room: number, layout: Layout): string {
  const captions = children.filter((child) => child.type === "caption");
  const first = (captions.find(({ short }) => short) ?? captions[0])?.children.find(
    (child) => child.type === "paragraph",
  );
  let shown = "";
  for (const word of layout.textOf(first?.children ?? []).split(" ")) {
    if (displayWidth(shown + word) > room - "...".length) return `${shown}...`;
    shown += `${word} `;
  }
  return shown.trimEnd();
}

function listFloats(kind: string, layout: Layout, { names }: Context): void {
  const { sheet, frame, plan } = layout;
  const floats = plan.manual.floats.filter((float) => float.kind === kind && float.name !== undefined);
  if (floats.length === 0) return;
  sheet.blankLine();
  beginMenu(layout);
  for (const float of floats) {
    sheet.put(`* ${layout.look.clean(floatLabel(float))}: ${names.local(float.name ?? "")}.`);
    if (sheet.column > NODE_COLUMN) sheet.newLine();
    sheet.padTo(NODE_COLUMN);
    sheet.put(shortCaption(float, frame.width - NODE_COLUMN, layout));
    sheet.newLine();
  }
  sheet.blankLine();
}

/** The table of contents of plain text, down to the level `deepest`. */
function listSections(sections: readonly Section[], deepest: number, layout: Layout): void {
  const { sheet } = layout;
  for (const { heading, level, children } of sections) {
    if (level > deepest) continue;
    if (heading.command === "part") sheet.blankLine();
    sheet.padTo(2 * (level - 1));
    sheet.put(layout.textOf(numberedTitle(heading, layout.plan)));
    sheet.endLine();
    listSections(children, deepest, layout);
  }
}

function placeholder({ command, value }: Placeholder, layout: Layout, context: Context): void {
  const { sheet, plan } = layout;
  if (command === "printindex") printIndex(value, layout, context);
  else if (command === "listoffloats") listFloats(value, layout, context);
  else if (command === "sp")
    for (let count = 0; count < Math.min(Number(value), MAX_SPACE); count++) sheet.newLine();
  else if (command === "insertcopying") layout.flow(plan.manual.metadata.copying ?? []);
  else if (command !== "maketitle" && !context.hasHeaders) {
    listSections(plan.manual.sections, command === "contents" ? 4 : 1, layout);
  }
}

export function generatedHandlers(context: Context): Handlers {
  return {
    heading,
    placeholder: (node, layout) => placeholder(node, layout, context),
  };
}
