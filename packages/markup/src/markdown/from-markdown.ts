import { nameOf, parseTexinfoPhrase } from "@keybook/texinfo";
import type { Nodes, Paragraph, Parent, PhrasingContent, Root, RootContent } from "mdast";
import type { CompileContext, Extension, Token } from "mdast-util-from-markdown";
import type { Point } from "unist";
import { rewrite, walk } from "../tree.js";
import { joinHtmlKeys } from "./html-keys.js";
import { MAX_BRACES } from "./tokenize.js";
import { type Fault, remember, writtenOf } from "./written.js";

/** A stretch of the markup that stands unbroken in the file, at `start`. */
interface Piece {
  text: string;
  start: Point;
}

declare module "mdast-util-from-markdown" {
  interface CompileData {
    keyMarkupPieces?: Piece[] | undefined;
  }
}

/** How many are reported in one file. */
const MAX_UNCLOSED = 100;

function advance({ line, column, offset = 0 }: Point, count: number): Point {
  return { line, column: column + count, offset: offset + count };
}

/** Makes the function from an offset in the joined pieces to its place in the file. */
function locator(pieces: readonly Piece[]): (offset: number) => Point {
  let length = 0;
  const starts = pieces.map(({ text }) => {
    length += text.length;
    return length - text.length;
  });
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return advance((pieces[low] as Piece).start, offset - (starts[low] ?? 0));
  };
}

function enterMarkup(this: CompileContext): undefined {
  this.data.keyMarkupPieces = [];
  // The line endings within the markup are collected here, and dropped.
  this.buffer();
}

function exitLine(this: CompileContext, token: Token): undefined {
  const pieces = this.data.keyMarkupPieces ?? [];
  const last = pieces.at(-1);
  if (last) last.text += "\n";
  // The rest of a tab that a quotation or list has begun comes as spaces, which are not in the file.
  const whole = this.sliceSerialize(token);
  const line = whole.slice(Math.max(0, whole.length - (token.end.offset - token.start.offset)));
  let skipped = 0;
  // In a table, GFM lets a pipe be escaped even within code.
  for (const text of this.stack.some(({ type }) => type === "tableCell") ? line.split(/(\\\|)/) : [line]) {
    pieces.push({ text: text === "\\|" ? "|" : text, start: advance(token.start, skipped) });
    skipped += text.length;
  }
}

/** The node of one whole command, with positions that count from the start of `source`. */
export function parseMarkup(source: string): {
  node: RootContent | undefined;
  faults: Omit<Fault, "place">[];
} {
  // A table of keys is a block, which a phrase cannot hold. The two commands are of one shape.
  const isTable = source.startsWith("@keytable");
  const { children, diagnostics } = parseTexinfoPhrase(isTable ? `@keymap${source.slice(9)}` : source);
  const faults = diagnostics.map(({ severity, rule, message }) => ({
    severity,
    rule,
    message: isTable ? message.replace("@keymap", "@keytable") : message,
  }));
  const [first] = children;
  const isWhole = children.length === 1 && /^(kbd|key|keyFor|keymapScope)$/.test(first?.type ?? "");
  if (!isWhole) return { node: undefined, faults };
  return {
    node: isTable && first?.type === "keymapScope" ? { type: "keyTable", map: first.map } : first,
    faults,
  };
}

function exitMarkup(this: CompileContext, token: Token): undefined {
  this.resume();
  const pieces = this.data.keyMarkupPieces ?? [];
  const source = pieces.map(({ text }) => text).join("");
  const locate = locator(pieces);
  const { node = { type: "text", value: source }, faults } = parseMarkup(source);
  walk(node, (inner) => {
    const { start, end } = inner.position ?? {};
    if (start && end) inner.position = { start: locate(start.offset ?? 0), end: locate(end.offset ?? 0) };
    if (inner.type !== "kbd" && inner.type !== "key") return;
    inner.syntax = "markdown";
    if (inner.range) inner.range = [locate(inner.range[0]).offset ?? 0, locate(inner.range[1]).offset ?? 0];
  });
  node.position = { start: advance(token.start, 0), end: advance(token.end, 0) };
  remember(node, { source });
  if (faults.length > 0) remember(node, { faults: faults.map((fault) => ({ ...fault, place: locate(0) })) });
  // The description of an image is read for its text alone.
  const isAlt = this.stack.some(({ type }) => type === "image");
  const text = node.type === "keyFor" ? node.command : "";
  (this.stack.at(-1) as Parent).children.push(
    isAlt
      ? { type: "text", value: text || nameOf([node as PhrasingContent]), position: node.position }
      : node,
  );
}

function exitUnclosed(this: CompileContext, token: Token): undefined {
  this.config.enter.data?.call(this, token);
  this.config.exit.data?.call(this, token);
  const root = this.stack[0] as Root;
  const { faults = [] } = writtenOf(root);
  if (faults.length >= MAX_UNCLOSED) return;
  const message =
    `${this.sliceSerialize(token)} is not closed in its paragraph, or nests over ${MAX_BRACES} braces, and stays ` +
    "text; the keys @, { and } are written @@, @{ and @}";
  const fault: Fault = {
    place: advance(token.start, 0),
    severity: "warning",
    rule: "unclosed-markup",
    message,
  };
  remember(root, { faults: [...faults, fault] });
}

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

function splitParagraph(node: RootContent): RootContent[] {
  if (node.type !== "paragraph") return [node];
  const children: RootContent[] = node.children;
  if (!children.some(({ type }) => type === "keyTable" || type === "keymapScope")) return [node];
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

function finish(tree: Root): undefined {
  rewrite(tree, (children, { type }) => {
    if (type === "kbd" || type === "key") return children;
    const holdsBlocks = /^(root|blockquote|listItem|footnoteDefinition|containerDirective)$/.test(type);
    return holdsBlocks ? children.flatMap(splitParagraph) : joinHtmlKeys(children.map(misplaced));
  });
}

/** Builds the nodes that `parseTexinfo` builds for the same markup, and those of HTML's `<kbd>`. */
export function keysFromMarkdown(): Extension {
  return {
    enter: { keyMarkup: enterMarkup },
    exit: { keyMarkupLine: exitLine, keyMarkup: exitMarkup, keyMarkupUnclosed: exitUnclosed },
    transforms: [finish],
  };
}
