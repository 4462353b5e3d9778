import type { DefinitionLine, Environment, Preformatted } from "@keybook/texinfo";
import type {
  Heading,
  List,
  ListItem,
  Paragraph,
  PhrasingContent,
  RootContent,
  Table,
  TableRow,
} from "mdast";
import { plainText } from "../content/plain-text.js";
import {
  argumentOf,
  definitionCategory,
  floatCaption,
  isMarker,
  numberedTitle,
  quotationContent,
  text,
} from "../content/wording.js";
import { firstHeading } from "../plan/survey.js";
import { type Converters, html, type State } from "./state.js";

export function paragraph(children: PhrasingContent[]): Paragraph {
  // White space at either end would have to be written as character references.
  const [first, last] = [children[0], children.at(-1)];
  if (first?.type === "text") first.value = first.value.replace(/^[ \t\n]+/, "");
  if (last?.type === "text") last.value = last.value.trimEnd();
  return { type: "paragraph", children };
}

function heading(node: Heading, state: State): RootContent[] {
  const children = state.phrasing(numberedTitle(node, state.plan), "isOneLine");
  const isTitle = node === firstHeading(state.unit);
  const anchor =
    isTitle && node === state.unit.node?.section?.heading && node.command ? [] : state.anchor(node);
  if (node.command === "part") return [...anchor, paragraph([{ type: "strong", children }])];
  const depth = state.headings.of(node) as Heading["depth"];
  return [...anchor, { type: "heading", depth, children }];
}

/** The nodes within `nodes`, at any depth, that have one of some types. */
function findAll(nodes: readonly RootContent[], types: RegExp): RootContent[] {
  return nodes.flatMap((node) =>
    types.test(node.type) ? node : "children" in node ? findAll(node.children, types) : [],
  );
}

/** A fenced block can hold only text, so its anchors go before it and its links and footnotes after. */
function fenced({ children }: Preformatted, lang: string | undefined, state: State): RootContent[] {
  const shown = children.filter(({ type }) => type !== "footnote");
  const value = plainText(shown, state, false).replace(/^\n+|\n+$/g, "");
  const links = findAll(children, /^(crossReference|footnote|link|image)$/);
  return [
    ...state.all(findAll(children, /^(anchor|indexEntry|footnote)$/).filter(isMarker)),
    ...(value ? [{ type: "code", lang, value } as const] : []),
    ...(links.length > 0
      ? [paragraph(state.phrasing(links.flatMap((link) => [text(" "), link]).slice(1)))]
      : []),
  ];
}

function environment({ command, classes, children }: Environment, state: State): RootContent[] {
  if (command === "example" || command === "lisp") {
    const lang = command === "lisp" ? "lisp" : classes?.[0];
    return children.flatMap((child) =>
      child.type === "preformatted" ? fenced(child, lang, state) : state.all([child]),
    );
  }
  return command === "cartouche" || command === "indentedblock"
    ? [{ type: "blockquote", children: state.flow(children) }]
    : state.all(children);
}

/** Lines that are kept but are not code. */
function preformatted({ children }: Preformatted, state: State): Paragraph | undefined {
  const lines = children.flatMap((node, index): PhrasingContent[] => {
    if (node.type !== "text") return [node];
    const kept = node.value.replace(index === 0 ? /^ +/gm : /\n +/g, (spaces) =>
      spaces.replaceAll(" ", "\u00a0"),
    );
    return kept
      .split("\n")
      .flatMap((line): PhrasingContent[] => [{ type: "break" }, text(line)])
      .slice(1);
  });
  const start = lines.findIndex(
    (node) => node.type !== "break" && (node.type !== "text" || node.value.trim()),
  );
  return start < 0 ? undefined : paragraph(state.phrasing(lines.slice(start)));
}

/** A signature is one code span, which is easier to read and to copy than many in different fonts. */
function definitionLine(line: DefinitionLine, state: State): PhrasingContent[] {
  const parts = (["type", "name", "arguments"] as const).map((part) =>
    plainText(argumentOf(line, part) ?? [], state, false),
  );
  return state.phrasing([
    ...line.children.filter(({ type }) => type === "indexEntry"),
    ...definitionCategory(line, state.plan.wordsAt(state.settings)),
    text(": "),
    { type: "inlineCode", value: parts.filter(Boolean).join(" ") },
  ]);
}

/** Markdown has no list of terms: each group of terms starts an item, and its description follows. */
function termItems(children: readonly RootContent[], state: State): ListItem[] {
  const groups: { terms: PhrasingContent[]; body: RootContent[] }[] = [];
  for (const child of children) {
    const isTerm = child.type === "term" || child.type === "definitionLine";
    let group = groups.at(-1);
    if (!group || (isTerm && !group.body.every(isMarker))) {
      group = { terms: [], body: [] };
      groups.push(group);
    }
    if (!isTerm) group.body.push(child);
    else {
      if (group.terms.length > 0) group.terms.push(html("<br>"));
      group.terms.push(
        ...(child.type === "term" ? state.phrasing(child.children) : definitionLine(child, state)),
      );
    }
  }
  return groups.map(({ terms, body }) => ({
    type: "listItem",
    spread: true,
    children: [...(terms.length > 0 ? [paragraph(terms)] : []), ...state.flow(body)],
  }));
}

function termList(children: ListItem[]): List | undefined {
  return children.length > 0 ? { type: "list", spread: true, children } : undefined;
}

/** Blocks as running text, since a cell of a Markdown table can hold nothing else. */
function flatten(blocks: readonly RootContent[]): PhrasingContent[] {
  const lines = blocks.flatMap((node): PhrasingContent[][] => {
    if (node.type === "paragraph" || node.type === "heading" || node.type === "tableCell")
      return [node.children];
    if (node.type === "code")
      return node.value.split("\n").map((value) => (value ? [{ type: "inlineCode", value }] : []));
    if (node.type === "math") return [[{ type: "inlineMath", value: node.value.replace(/\s+/g, " ") }]];
    if (node.type === "html") return [[html(node.value.replaceAll("\n", " "))]];
    return "children" in node ? [flatten(node.children)] : [];
  });
  return lines.flatMap((line) => [html("<br>"), ...line]).slice(1);
}

function table({ children, align }: Table, state: State): Table | undefined {
  if (children.length === 0) return undefined;
  const { isOneLine } = state;
  state.isOneLine = true;
  const rows = children.map(
    (row): TableRow => ({
      type: "tableRow",
      children: row.children.map((cell) => ({
        type: "tableCell",
        children:
          cell.type === "blockCell" ? flatten(state.flow(cell.children)) : state.phrasing(cell.children),
      })),
    }),
  );
  state.isOneLine = isOneLine;
  if (children[0]?.header === false) rows.unshift({ type: "tableRow", children: [] });
  return { type: "table", align, children: rows };
}

export const BLOCK_CONVERTERS: Converters = {
  paragraph: ({ children }, state) => paragraph(state.phrasing(children)),
  line: ({ children }, state) => paragraph(state.phrasing(children)),
  heading,
  environment,
  preformatted,
  table,
  blockquote: (node, state) => ({ type: "blockquote", children: state.flow(quotationContent(node)) }),
  list: (node, state) =>
    node.children.length === 0
      ? undefined
      : {
          ...node,
          spread: node.spread ?? node.children.some(({ children }) => children.length > 1),
          children: node.children.map((item) => ({ ...item, children: state.flow(item.children) })),
        },
  descriptionList: ({ children }, state) =>
    termList(children.flatMap((item) => termItems(item.children, state))),
  definitionBlock: ({ children }, state) => termList(termItems(children, state)),
  definitionLine: (line, state) => paragraph(definitionLine(line, state)),
  float: (node, state) => [...state.anchor(node), ...state.all([...node.children, ...floatCaption(node)])],
  caption: () => undefined,
  keymapScope: () => undefined,
  keyTable: () => undefined,
  raw: () => undefined,
  setting({ name, value }, state) {
    state.settings = new Map(state.settings).set(name, value);
    return undefined;
  },
};
