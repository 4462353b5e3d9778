import type { DefinitionBlock, DefinitionLine, DescriptionItem, Term } from "@keybook/texinfo";
import type { Element, ElementContent, Properties } from "hast";
import type { List, ListItem, RootContent, Table, TableRow } from "mdast";
import { argumentOf, definitionCategory, isMarker } from "../../content/wording.js";
import { classed, element, scrollable, text } from "../element.js";
import type { BuiltInHandlers, State } from "../state.js";
import { permalink } from "./blocks.js";

function markerProperties({ ordered, start, marker }: List): Properties {
  if (ordered) return { start: start === 1 ? undefined : (start ?? undefined), type: marker };
  if (marker === undefined || marker === "•") return {};
  const escaped = marker.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  return { style: `list-style-type:"${escaped} "`, dataMarker: marker };
}

export function listProperties(node: List): Properties {
  const properties = markerProperties(node);
  if (node.spread === false && !node.children.some(({ spread }) => spread)) properties.className = ["tight"];
  return properties;
}

function list(node: List, state: State): Element {
  return element(node.ordered ? "ol" : "ul", state.all(node.children), listProperties(node));
}

function listItem({ children, checked }: ListItem, state: State): Element {
  const content = state.all(children);
  if (typeof checked !== "boolean") return element("li", content);
  const [first] = content;
  const line = first?.type === "element" && first.tagName === "p" ? first.children : content;
  const box = element("input", [], { type: "checkbox", checked, disabled: true });
  line.push(element("label", [box, text(" "), ...line.splice(0)]));
  return classed("li", "task", content);
}

/** Renders terms as `<dt>`, and gathers what is between them in `<dd>`. */
function termsAndDescriptions(children: readonly RootContent[], state: State): ElementContent[] {
  const results: ElementContent[] = [];
  let between: RootContent[] = [];
  const flush = (): void => {
    if (between.length > 0) results.push(element("dd", state.all(between)));
    between = [];
  };
  for (const child of children) {
    if (child.type !== "term" && child.type !== "definitionLine") {
      between.push(child);
      continue;
    }
    const leading = state.all(between.splice(between.findLastIndex((node) => !isMarker(node)) + 1));
    flush();
    const rendered = state.all([child]);
    const [first] = rendered;
    if (first?.type === "element") first.children = [...leading, ...first.children];
    results.push(...rendered);
  }
  // HTML wants a description after the last term, if only an empty one.
  if (between.length === 0 && results.length > 0) results.push(element("dd", []));
  flush();
  return results;
}

export function breaksAfterType({ command }: DefinitionLine, { settings }: State): boolean {
  return settings.get("deftypefnnewline") === "on" && /^deftype(fn|fun|op|method)/.test(command);
}

function definitionLine(line: DefinitionLine, state: State): Element {
  const entry = line.children.find(({ type }) => type === "indexEntry");
  const id = entry && state.idOf(entry);
  const [type, parameters] = [argumentOf(line, "type"), argumentOf(line, "arguments")];
  const signature: ElementContent[] = [element("strong", state.code(argumentOf(line, "name") ?? []))];
  if (type) {
    const gap = breaksAfterType(line, state) ? element("br", []) : text(" ");
    signature.unshift(classed("span", "type", state.code(type)), gap);
  }
  if (parameters) {
    const isTyped = line.command.startsWith("deftype");
    signature.push(text(" "), element(isTyped ? "span" : "var", state.code(parameters)));
  }
  const category = state.all(definitionCategory(line, state.plan.words));
  category.push(classed("span", "colon", [text(":")]));
  const content = [classed("span", "category", category), text(" "), classed("span", "signature", signature)];
  return element("dt", [...content, ...permalink(id)], { id });
}

export type CellRenderer = (cell: RootContent) => ElementContent[];

function tableRow(row: TableRow, isHeader: boolean, { align }: Table, render: CellRenderer): Element {
  const cells = row.children.map((cell, column) => {
    const side = align?.[column];
    const properties = side ? { className: [`align-${side}`] } : {};
    return element(isHeader && cell.children.length > 0 ? "th" : "td", render(cell), properties);
  });
  return element("tr", cells);
}

export function table(node: Table, render: CellRenderer): Element {
  const isHeader = node.children.map((row, index) => row.header ?? index === 0);
  const rows = node.children.map((row, index) => tableRow(row, isHeader[index] === true, node, render));
  const head = rows.splice(0, isHeader.includes(false) ? isHeader.indexOf(false) : rows.length);
  const columns = node.widths?.map((width) =>
    element("col", [], { style: `width:${Math.round(width * 100)}%` }),
  );
  const groups = Object.entries({ colgroup: columns ?? [], thead: head, tbody: rows })
    .filter(([, children]) => children.length > 0)
    .map(([tagName, children]) => element(tagName, children));
  return scrollable(["table"], [element("table", groups)]);
}

export const LIST_HANDLERS: BuiltInHandlers = {
  list,
  listItem,
  table: (node, state) => table(node, (cell) => state.all([cell])),
  descriptionList: ({ children }, state) => classed("dl", "terms", state.all(children)),
  descriptionItem: ({ children }: DescriptionItem, state) => termsAndDescriptions(children, state),
  term: ({ children }: Term, state) => element("dt", state.all(children)),
  definitionBlock: ({ children }: DefinitionBlock, state) =>
    classed("dl", "definition", termsAndDescriptions(children, state)),
  definitionLine,
};
