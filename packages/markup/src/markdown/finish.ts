import type { Nodes, Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { rewrite } from "../tree.js";
import { joinHtmlKeys } from "./html-keys.js";
import { isJsxKbd, joinJsxKeys } from "./jsx-keys.js";
import { remember, writtenOf } from "./written.js";

function isBlank(node: RootContent): boolean {
  return node.type === "break" || (node.type === "text" && !node.value.trim());
}

/** What is left of a paragraph beside a table: a paragraph, or only the `@keymap`s in it. */
function remainder(paragraph: Paragraph, run: PhrasingContent[]): RootContent[] {
  const [first, last] = [run[0], run.at(-1)];
  if (run.every((node) => isBlank(node) || node.type === "keymapScope"))
    return run.filter((node) => !isBlank(node));
  if (run.length === paragraph.children.length) return [paragraph];
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  const position = first?.position &&
    last?.position && { start: first.position.start, end: last.position.end };
  return [{ type: "paragraph", children: run, position: position ?? paragraph.position }];
}

function holdsBlockMarkup(node: RootContent): boolean {
  const children: RootContent[] = node.type === "paragraph" ? node.children : [];
  return children.some(({ type }) => type === "keyTable" || type === "keymapScope");
}

function splitParagraph(node: RootContent): RootContent[] {
  if (node.type !== "paragraph" || !holdsBlockMarkup(node)) return [node];
  const children: RootContent[] = node.children;
  const blocks: RootContent[][] = [];
  let run: PhrasingContent[] = [];
  for (const child of children) {
    if (child.type === "keyTable") {
      blocks.push(remainder(node, run), [child]);
      run = [];
    } else run.push(child as PhrasingContent);
  }
  return [...blocks, remainder(node, run)].flat();
}

function misplaced(node: RootContent): RootContent {
  if (node.type !== "keyTable" || !node.position) return node;
  const text: Nodes = { type: "text", value: writtenOf(node).source ?? "", position: node.position };
  const message = "@keytable makes a table, and cannot stand in a heading, a cell, a link or emphasis";
  remember(text, {
    faults: [{ place: node.position.start, severity: "error", rule: "misplaced-command", message }],
  });
  return text;
}

const BLOCK_HOLDERS: ReadonlySet<string> = new Set([
  "root",
  "blockquote",
  "listItem",
  "footnoteDefinition",
  "containerDirective",
  "mdxJsxFlowElement",
]);

/** The last step of either parser: lifts `@keytable` out of its paragraph, and makes nodes of `<kbd>`. */
export function finish(tree: Root): undefined {
  rewrite(tree, (children, { type }) => {
    if (type === "kbd" || type === "key") return children;
    if (BLOCK_HOLDERS.has(type))
      return children.some(holdsBlockMarkup) ? children.flatMap(splitParagraph) : children;
    if (children.some(isJsxKbd)) return joinJsxKeys(children.map(misplaced));
    return joinHtmlKeys(
      children.some((child) => child.type === "keyTable") ? children.map(misplaced) : children,
    );
  });
}
