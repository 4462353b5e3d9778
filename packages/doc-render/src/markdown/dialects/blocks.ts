import type { Heading, List, ListItem, Nodes, Parent, RootContent } from "mdast";
import { boxNodes, foldTabs } from "./boxes.js";
import type { Marked } from "./disguise.js";
import type { Box, Inclusion, Warn } from "./markers.js";

/** Keeps the tree well within what the recursive renderers can take. */
const MAX_OPEN = 20;

const HOLDERS: ReadonlySet<string> = new Set(["blockquote", "list", "listItem", "footnoteDefinition"]);

/** A box whose end is still to come. */
interface OpenBox {
  family: string;
  box: Box;
  heading: Heading;
  content: RootContent[];
}

/** Some items of a list as a list of their own, which is loose only if they are. */
function listOf(list: List, children: ListItem[]): List[] {
  const lineOf = (item: ListItem | undefined, side: "start" | "end"): number =>
    item?.position?.[side].line ?? 0;
  const spread = children.some(
    (item, at) => at > 0 && lineOf(item, "start") > lineOf(children[at - 1], "end") + 1,
  );
  const [first, last] = [children[0]?.position, children.at(-1)?.position];
  return first && last
    ? [{ ...list, spread, children, position: { start: first.start, end: last.end } }]
    : [];
}

/** Turns the headings and list items that stand for markers into what they mean. */
class Unmasker {
  readonly inclusions: Map<Nodes, Inclusion> = new Map();
  private readonly marked: Marked;
  private readonly warn: Warn;
  private depth = 0;

  constructor(marked: Marked, warn: Warn) {
    this.marked = marked;
    this.warn = warn;
  }

  /** Groups the nodes between each marker that opens a box and the one that closes it. */
  convert(siblings: readonly RootContent[]): RootContent[] {
    const results: RootContent[] = [];
    const open: OpenBox[] = [];
    const add = (nodes: readonly RootContent[]): void => {
      for (const node of nodes) (open.at(-1)?.content ?? results).push(node);
    };
    const closeTo = (count: number): void => {
      for (let last = open.at(-1); last && open.length > count; last = open.at(-1)) {
        open.pop();
        this.depth--;
        add(boxNodes(last.box, last.heading.children, foldTabs(last.content), last.heading.position));
      }
    };
    for (const node of this.withoutItems(siblings)) {
      const meaning = this.marked.markers.get(node)?.meaning;
      if (meaning && "warning" in meaning && meaning.warning) this.warn(node.position, meaning.warning);
      if (!meaning || node.type !== "heading") add(this.plain(node));
      else if (meaning.type === "open" && this.depth >= MAX_OPEN) {
        this.warn(node.position, `Boxes are nested more than ${MAX_OPEN} deep`);
        add(boxNodes(meaning.box, node.children, [], node.position));
      } else if (meaning.type === "open") {
        this.depth++;
        open.push({ ...meaning, heading: node, content: [] });
      } else if (meaning.type === "close") {
        const index = open.findLastIndex(({ family }) => family === meaning.family);
        if (index >= 0) closeTo(index);
        else this.warn(node.position, "This line closes a box that is not open, and is left out");
      } else add(this.single(node));
    }
    for (const { heading } of open) this.warn(heading.position, "This box is never closed");
    closeTo(0);
    return foldTabs(results);
  }

  /** Takes the false list items out of their lists. That of a component only allowed its content to be indented. */
  private withoutItems(siblings: readonly RootContent[]): RootContent[] {
    const { items, markers } = this.marked;
    return siblings.flatMap((list) => {
      if (list.type !== "list" || !list.children.some((item) => items.has(item))) return list;
      const parts: RootContent[][] = [];
      let run: ListItem[] = [];
      for (const item of list.children) {
        if (items.has(item)) {
          const isBox = markers.get(item.children[0] ?? item)?.meaning.type === "indented";
          parts.push(listOf(list, run), isBox ? [item] : this.withoutItems(item.children));
          run = [];
        } else run.push(item);
      }
      return [...parts, listOf(list, run)].flat();
    });
  }

  /** An ordinary node, or the list item of an indented box. */
  private plain(node: RootContent): RootContent[] {
    const [heading, ...content] =
      node.type === "listItem" && this.marked.items.has(node) ? node.children : [];
    const meaning = heading && this.marked.markers.get(heading)?.meaning;
    if (heading?.type === "heading" && meaning?.type === "indented")
      return boxNodes(meaning.box, heading.children, this.convert(content), node.position);
    if (HOLDERS.has(node.type) && "children" in node) (node as Parent).children = this.convert(node.children);
    return [node];
  }

  /** A marker that needs no other. */
  private single(heading: Heading): RootContent[] {
    const { children, position } = heading;
    const meaning = this.marked.markers.get(heading)?.meaning;
    const paragraph: RootContent = { type: "paragraph", children, position };
    if (meaning?.type === "whole")
      return boxNodes(meaning.box, [], children.length > 0 ? [paragraph] : [], position);
    if (meaning?.type === "tag") return [{ type: "html", value: meaning.value, position }];
    if (meaning?.type !== "include") return [];
    this.inclusions.set(paragraph, meaning.inclusion);
    return [paragraph];
  }
}

/** Gives a tree its boxes. It returns the empty paragraphs that keep the places of included files. */
export function unmaskBlocks(marked: Marked, warn: Warn): Map<Nodes, Inclusion> {
  const unmasker = new Unmasker(marked, warn);
  if (marked.markers.size > 0) marked.tree.children = unmasker.convert(marked.tree.children);
  return unmasker.inclusions;
}
