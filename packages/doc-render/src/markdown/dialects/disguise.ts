/*
 * Neither of our parsers knows `!!! note` or `<TabItem>`, and every key must keep its line and column. So each
 * marker is disguised as Markdown of the same length, which the parser then puts in its place in the tree:
 *
 *     :::tip Be careful          #      Be careful      a heading, which ends what is before it
 *     !!! note "A title"         +   #     A title      a heading in a list item, which takes the indented lines
 *
 * A marker whose heading is not in the tree was in code, and the text is parsed again without its disguise.
 */
import { advance, Excess, type MarkdownParser, walk } from "@keybook/markup/internal";
import type { Nodes, Root } from "mdast";
import { computedFiles, type Imports } from "./components.js";
import { findMarkers, indentAfter, widthOf } from "./lines.js";
import type { Marker } from "./markers.js";

/** The deepest that a list item's content can be from its bullet. */
const MAX_ITEM_INDENT = 5;
const MAX_ROUNDS = 4;

export const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

/** The markers of a disguised text, by the offset of the `#` that stands for each, and the offsets of their bullets. */
interface Disguise {
  text: string;
  headings: Map<number, Marker>;
  bullets: Set<number>;
}

/** How far in the lines that belong to a marker are. At 0 it needs no list item. */
function depthOf(
  { meaning, start, end, inner }: Marker,
  source: string,
  base: string,
  isNested: boolean,
): number {
  // The bullet, the `#` and a space must fit before the title.
  if (meaning.type === "indented") return Math.min(4, inner ? inner.start - start - 2 : 4);
  // MDX has no indented code, so the content of a component may be indented at will.
  const depth = isNested
    ? Math.min(MAX_ITEM_INDENT, indentAfter(source, end) - widthOf(base), end - start - 1)
    : 0;
  return depth < 2 ? 0 : depth;
}

function disguise(source: string, markers: readonly Marker[]): Disguise {
  const result: Disguise = { text: "", headings: new Map(), bullets: new Set() };
  /** The indentation of the outermost component that is open, and how many are. */
  let [outer, open] = ["", 0];
  for (const marker of markers) {
    const { start, end, inner, meaning } = marker;
    let lineStart = start;
    while (/[ \t>]/.test(source.charAt(lineStart - 1))) lineStart--;
    const own = source.slice(lineStart, start);
    const isComponent = /^<\/?[A-Z]/.test(source.slice(start, start + 3));
    if (isComponent && open === 0) outer = own;
    if (isComponent && meaning.type === "open") open++;
    if (isComponent && meaning.type === "close") open = Math.max(0, open - 1);
    // An inner tag moves out to the outermost, or a list before it would take it for its own.
    const base = isComponent && own.startsWith(outer) ? outer : own;
    const depth = depthOf(marker, source, base, isComponent && open > 0);
    const head = `${base}${depth ? "+".padEnd(depth) : ""}#`;
    result.text += source.slice(result.text.length, lineStart) + head;
    if (depth) result.bullets.add(lineStart + base.length);
    result.headings.set(result.text.length - 1, marker);
    if (inner)
      result.text +=
        blank(source.slice(result.text.length, inner.start)) + source.slice(inner.start, inner.end);
    result.text += blank(source.slice(result.text.length, end));
  }
  result.text += source.slice(result.text.length);
  return result;
}

/** A tree in which headings and list items stand for markers. */
export interface Marked {
  tree: Root;
  markers: Map<Nodes, Marker>;
  items: Set<Nodes>;
  isMdx: boolean;
}

/** The text with plain attributes for the files that MDX computes, but not where `tree` has code. */
function withPlainFiles(text: string, tree: Root): string {
  const files = computedFiles(text);
  let result = "";
  let next = 0;
  walk(tree, ({ type, position }) => {
    if (type !== "text" && type !== "html") return;
    const [start = 0, end = 0] = [position?.start.offset, position?.end.offset];
    for (let file = files[next]; file && file.start < end; file = files[++next])
      if (file.start >= start) result += text.slice(result.length, file.start) + file.text;
  });
  return result + text.slice(result.length);
}

/** Parses a text that may have other tools' syntax. */
export function parseDisguised(source: string, parse: MarkdownParser, isMdx: boolean): Marked | Excess {
  const inCode = new Set<number>();
  for (let round = 1; ; round++) {
    const imports: Imports = { isMdx, partials: new Map() };
    const found = round < MAX_ROUNDS ? findMarkers(source, imports, (offset) => inCode.has(offset)) : [];
    const { text, headings, bullets } = disguise(source, found);
    let tree = parse(text);
    if (imports.isMdx && text.includes("={") && !(tree instanceof Excess))
      tree = parse(withPlainFiles(text, tree));
    if (tree instanceof Excess) return tree;
    const marked: Marked = { tree, markers: new Map(), items: new Set(), isMdx: imports.isMdx };
    if (found.length === 0) return marked;
    walk(tree, (node) => {
      const offset = node.position?.start.offset ?? -1;
      const marker = node.type === "heading" && headings.get(offset);
      if (marker && node.position) {
        marked.markers.set(node, marker);
        node.position.start = advance(node.position.start, marker.start - offset);
      }
      if (node.type === "listItem" && bullets.has(offset)) marked.items.add(node);
    });
    if (marked.markers.size === found.length) return marked;
    const placed = new Set(marked.markers.values());
    for (const marker of found) if (!placed.has(marker)) inCode.add(marker.start);
  }
}
