import type { DefinitionBlock, DefinitionLine, DescriptionItem, Term } from "@keybook/texinfo";
import type { List, PhrasingContent, RootContent } from "mdast";
import { argumentOf, definitionCategory, isMarker, text } from "../../content/wording.js";
import { displayWidth } from "../characters.js";
import { CODE, type Font } from "../font.js";
import type { Layout } from "../layout.js";
import type { Handlers } from "../look.js";
import { headingShape, STEP } from "./blocks.js";

const CODE_TERM: Partial<Font> = { ...CODE, style: "term" };
const DEFINED_NAME: Partial<Font> = { ...CODE, style: "strong" };

/** 1 is `a`, 26 is `z` and 27 is `aa`. */
function letters(number: number, first: string): string {
  if (number < 1) return "";
  const last = String.fromCharCode(first.charCodeAt(0) + ((number - 1) % 26));
  return letters(Math.floor((number - 1) / 26), first) + last;
}

function itemMark({ ordered, start, marker }: List, index: number, layout: Layout): string {
  if (!ordered) return layout.textOf([{ type: "glyph", command: "", value: marker ?? "•" }]);
  const number = (start ?? 1) + index;
  return `${marker ? letters(number, marker) : number}.`;
}

function list(node: List, layout: Layout): void {
  const { sheet, frame, look } = layout;
  const indent = frame.indent + STEP;
  const isTight = frame.isTight || (node.spread === false && !node.children.some(({ spread }) => spread));
  layout.within({ indent, isTight }, () => {
    node.children.forEach((item, index) => {
      const mark = `${itemMark(node, index, layout)} `;
      if (look.followsMakeinfo) layout.blankLines(item.blankLinesBefore);
      else if (index > 0 && !isTight) sheet.wantsBlankLine = true;
      // Info has its marks start in one column, and text has them end in one.
      sheet.padTo(indent - (look.followsMakeinfo ? (node.ordered ? 3 : 2) : displayWidth(mark)));
      sheet.put(typeof item.checked === "boolean" ? `${mark}[${item.checked ? "x" : " "}] ` : mark);
      layout.flow(item.children);
      sheet.endLine();
    });
  });
}

function term({ children }: Term, layout: Layout): void {
  const start = children.findIndex((child) => !isMarker(child));
  // The index entries and anchors that lead to a term may have blank lines among them.
  layout.flow(start < 0 ? children : children.slice(0, start));
  if (start < 0) return;
  const shape = layout.frame.mode === "kept" ? {} : headingShape(layout);
  layout.run({ ...shape, indent: layout.frame.indent - STEP }, () => {
    layout.phrasing(children.slice(start), { style: "term" });
  });
}

/** Lays out terms or the headings of definitions, and what describes them further in. */
function described({ children }: DescriptionItem | DefinitionBlock, layout: Layout): void {
  layout.within({ indent: layout.frame.indent + STEP }, () => layout.flow(children as RootContent[]));
}

/** Lays out the heading of a definition, with `parameters` after its name. */
export function definitionLine(
  line: DefinitionLine,
  parameters: readonly PhrasingContent[] | undefined,
  layout: Layout,
): void {
  const indent = Math.max(0, layout.frame.indent - STEP);
  const type = argumentOf(line, "type");
  const breaks =
    layout.settings.get("deftypefnnewline") === "on" && /^deftype(fn|fun|op|method)/.test(line.command);
  const gap: PhrasingContent = breaks && type ? { type: "break" } : text(" ");
  for (const child of line.children) if (child.type === "indexEntry") layout.mark(child);
  layout.sheet.padTo(indent + 1);
  layout.sheet.put("-- ");
  layout.run({ mode: "filled", firstIndent: 0, indent: indent + 2 * STEP, sentenceGap: " " }, () => {
    layout.phrasing([...definitionCategory(line, layout.words), text(":"), gap], {
      isQuoted: true,
      style: "term",
    });
    if (type) layout.phrasing([...type, gap], CODE_TERM);
    layout.phrasing(argumentOf(line, "name") ?? [], DEFINED_NAME);
    const opens = parameters?.[0]?.type === "text" && /^[([]/.test(parameters[0].value);
    const space = opens && layout.settings.get("txidefnamenospace") === "on" ? "" : " ";
    if (parameters) layout.phrasing([text(space), ...parameters], CODE_TERM);
  });
}

export const LIST_HANDLERS: Handlers = {
  list,
  descriptionList: ({ children }, layout) => layout.flow(children),
  descriptionItem: described,
  term,
  definitionBlock: described,
  definitionLine: (line, layout) => definitionLine(line, argumentOf(line, "arguments"), layout),
};
