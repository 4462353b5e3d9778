import type { List, PhrasingContent, RootContent, Table, TableRow } from "mdast";
import type { FlowContent } from "../content.js";
import { type CommandTable, commands, Frame } from "../frame.js";
import type { Parser } from "../parser.js";
import { isMarker, nameOf, plainText, text, trim } from "../phrasing.js";
import type { DescriptionItem, Term } from "../tree.js";
import { blockCommand, follows, openBlock } from "./blocks.js";
import { isGroup } from "./braces.js";
import { impliedIndexEntry } from "./indices.js";

/** Takes the children of one type. What stands before the first item goes in front of the list. */
function itemsOf<Type extends RootContent["type"]>(
  parser: Parser,
  frame: Frame,
  type: Type,
): Extract<RootContent, { type: Type }>[] {
  const children = frame.children ?? [];
  parser.addAll(children.filter((child) => child.type !== type));
  return children.filter((child): child is Extract<RootContent, { type: Type }> => child.type === type);
}

function openList(parser: Parser, line: Frame, fields: Pick<List, "ordered" | "start" | "marker">): void {
  openBlock(parser, line, (_, frame) => {
    const children = itemsOf(parser, frame, "listItem");
    parser.add({ type: "list", ...fields, children, position: parser.span(frame) });
  });
}

function beginItemize(parser: Parser, line: Frame): void {
  const mark = trim(line.phrasing);
  openList(parser, line, { ordered: false, marker: mark.length > 0 ? plainText(mark) : "•" });
}

function beginEnumerate(parser: Parser, line: Frame): void {
  const first = nameOf(line.phrasing) || "1";
  if (/^[a-z]$/i.test(first)) {
    const marker = first < "a" ? "A" : "a";
    openList(parser, line, { ordered: true, start: first.charCodeAt(0) - marker.charCodeAt(0) + 1, marker });
    return;
  }
  const valid = /^\d{1,9}$/.test(first);
  if (!valid)
    parser.report.error(
      line.opening,
      "bad-argument",
      `@enumerate takes a number or a letter, not "${first}"`,
    );
  openList(parser, line, { ordered: true, start: valid ? Number(first) : 1 });
}

function beginTable(parser: Parser, line: Frame): void {
  if (!line.formatter) {
    parser.report.error(
      line.opening,
      "missing-argument",
      `@${line.name} needs a command for its items, such as @code or @asis`,
    );
  }
  if (line.formatter && !parser.command(line.formatter)?.mark) {
    parser.warnUnportable(
      `@${line.formatter} takes no text, so it cannot mark the items of a table`,
      line.opening,
    );
  }
  openBlock(parser, line, finishTable).formatter = line.formatter;
}

function finishTable(parser: Parser, frame: Frame): void {
  const items: DescriptionItem[] = [];
  let between: FlowContent[] = [];
  const flush = (): void => {
    const item = items.at(-1);
    if (!item) parser.addAll(between);
    else for (const node of between) item.children.push(node);
    const first = item?.position;
    const last = item?.children.at(-1)?.position;
    if (
      item &&
      first &&
      !first.expanded &&
      last &&
      last.file === first.file &&
      last.end.line > first.end.line
    ) {
      item.position = { start: first.start, end: last.end, file: first.file };
    }
    between = [];
  };
  for (const child of frame.children ?? []) {
    if (child.type !== "term") {
      between.push(child as FlowContent);
      continue;
    }
    const leading = between.splice(between.findLastIndex((node) => !isMarker(node)) + 1);
    if (leading.length > 0) child.children = [...(leading as PhrasingContent[]), ...child.children];
    const shared = between.length === 0 ? items.at(-1) : undefined;
    flush();
    if (shared) shared.children.push(child);
    else items.push({ type: "descriptionItem", children: [child], position: child.position });
  }
  flush();
  parser.add({ type: "descriptionList", children: items, position: parser.span(frame) });
}

function finishTerm(parser: Parser, line: Frame): void {
  const { name: table, formatter = "asis" } = parser.frame;
  const content = trim(line.phrasing);
  const mark = formatter === "asis" || content.length === 0 ? undefined : parser.command(formatter)?.mark;
  const term: Term = { type: "term", children: content, position: parser.span(line) };
  if (mark) {
    const implied = new Frame(parser, "line", formatter, finishTerm, line.source, line.start);
    implied.children = content;
    implied.contentStart = line.contentStart;
    implied.expansions = line.expansions;
    term.children = [mark(parser, implied)];
  }
  if (table !== "table" && content.length > 0) {
    term.children.unshift(
      impliedIndexEntry(
        parser,
        table === "ftable" ? "fn" : "vr",
        nameOf(content),
        [...content],
        term.position,
      ),
    );
  }
  parser.add(term);
}

function beginMultitable(parser: Parser, line: Frame): void {
  const prototypes = line.phrasing.flatMap((node): PhrasingContent[][] => {
    if (node.type === "text") return (node.value.match(/\S+/g) ?? []).map((word) => [text(word)]);
    return [isGroup(node) ? node.children : [node]];
  });
  const hasFractions = line.formatter === "columnfractions";
  const widths = hasFractions ? prototypes.map((word) => Number(plainText(word))) : undefined;
  if (widths?.some((width) => !Number.isFinite(width))) {
    parser.report.error(line.opening, "bad-argument", "@columnfractions takes numbers");
  }
  const columns = prototypes.length;
  openBlock(parser, line, (_, frame) => {
    const table: Table = {
      type: "table",
      children: itemsOf(parser, frame, "tableRow"),
      position: parser.span(frame),
    };
    if (widths?.every(Number.isFinite)) table.widths = widths;
    else if (parser.keepsLayout) table.prototypes = prototypes;
    for (const row of table.children) {
      if (row.children.length <= columns) continue;
      parser.report.error(
        row.position,
        "bad-argument",
        `This row has more cells than the table's ${columns} columns`,
      );
    }
    parser.add(table);
  });
}

function columnFractions(parser: Parser, name: string): void {
  if (parser.frame.syntax === "prototypes") parser.frame.formatter = name;
  else parser.error("misplaced-command", "@columnfractions can only stand on a @multitable line");
}

function finishListItem(parser: Parser, frame: Frame): void {
  parser.add({ type: "listItem", children: frame.flow, position: parser.span(frame) });
}

function finishRow(parser: Parser, frame: Frame): void {
  const children = frame.children as TableRow["children"];
  parser.add({ type: "tableRow", header: frame.name === "headitem", children, position: parser.span(frame) });
}

function finishCell(parser: Parser, frame: Frame): void {
  const position = parser.span(frame);
  const shown = frame.flow.filter((node) => !isMarker(node));
  if (shown.length > 1 || shown.some((node) => node.type !== "paragraph")) {
    parser.add({ type: "blockCell", children: frame.flow, position });
    return;
  }
  const children = frame.flow.flatMap((node) =>
    node.type === "paragraph" ? node.children : [node as PhrasingContent],
  );
  const blankLinesAfter = frame.flow.at(-1)?.blankLinesAfter ?? frame.leadingBlankLines;
  parser.add({ type: "tableCell", children, position, ...(blankLinesAfter > 0 && { blankLinesAfter }) });
}

function item(parser: Parser, name: string): void {
  parser.beginFlow();
  const owner = parser.frames.findLast(({ kind }) => kind !== "item")?.name;
  const inTable = owner === "table" || owner === "ftable" || owner === "vtable";
  if (inTable && name !== "headitem") {
    if (name === "itemx" && !follows(parser, "term"))
      parser.warnUnportable("@itemx must follow @item or @itemx");
    parser.openLine(name, finishTerm);
    return;
  }
  if ((owner === "itemize" || owner === "enumerate") && name === "item") {
    while (parser.frame.kind === "item") parser.close();
    parser.open("item", name, finishListItem);
  } else if (owner === "multitable" && name !== "itemx") {
    while (parser.frame.kind === "item") parser.close();
    parser.open("item", name, finishRow);
    parser.open("item", "tab", finishCell);
  } else {
    parser.error(
      "misplaced-command",
      `@${name} cannot stand ${owner ? `in @${owner}` : "outside a list or table"}`,
    );
  }
  parser.skipLineEnd();
}

function tab(parser: Parser, name: string): void {
  parser.beginFlow();
  if (parser.frame.name === name) {
    parser.close();
    parser.open("item", name, finishCell);
  } else {
    parser.error("misplaced-command", "@tab can only stand in a row of @multitable");
  }
  parser.skipLineEnd();
}

export const LIST_COMMANDS: CommandTable = [
  ...commands("itemize", blockCommand(beginItemize, 0, "formatter")),
  ...commands("enumerate", blockCommand(beginEnumerate)),
  ...commands("table ftable vtable", blockCommand(beginTable, 0, "formatter")),
  ...commands("multitable", blockCommand(beginMultitable, 0, "prototypes")),
  ...commands("columnfractions", columnFractions),
  ...commands("item itemx headitem", item),
  ...commands("tab", tab),
];
