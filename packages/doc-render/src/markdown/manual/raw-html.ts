import { joinHtmlKeys } from "@keybook/markup/internal";
import type { Html, Image, Nodes, PhrasingContent, RootContent } from "mdast";
import { parseEntities } from "parse-entities";
import type { Point, Position } from "unist";
import { isRemote } from "./paths.js";

/** Comments and code, which are left alone; or a tag. */
const TAGS =
  /<!--.*?(?:-->|$)|<(script|style|textarea|pre|code)\b.*?(?:<\/\1\s*>|$)|<\/?[a-z](?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/gis;
const ATTRIBUTES = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+)))?/g;
const AFTER_LINE = /(?<=\n|\r(?!\n))/;
const MAX_LINK_NODES = 64;

interface Tag {
  /** With a slash in front when it closes. */
  name: string;
  attributes: Map<string, string>;
}

function tagOf(node: RootContent | undefined): Tag | undefined {
  const [start, name] = (node?.type === "html" && /^<(\/?[a-z][\w-]*)/i.exec(node.value)) || [];
  if (!start || !name) return undefined;
  const { value } = node as Html;
  if (value.includes("<", 1)) return undefined;
  const pairs = [...value.slice(start.length).matchAll(ATTRIBUTES)].map(
    ([, key = "", double, single, bare]): [string, string] => [
      key.toLowerCase(),
      parseEntities(double ?? single ?? bare ?? "", { attribute: true }),
    ],
  );
  return { name: name.toLowerCase(), attributes: new Map(pairs) };
}

/** Makes the function that gives the positions of successive pieces of a block. */
function tracker({ position, value }: Html, source: string): (length: number) => Position | undefined {
  if (!position) return () => undefined;
  // In a quotation or a list, each line of the block is the end of a line of the file.
  const written = source.slice(position.start.offset, position.end.offset).split(AFTER_LINE);
  const indents = value.split(AFTER_LINE).map((line, index) => (written[index]?.length ?? 0) - line.length);
  // The first line is the longer by what is left of a tab.
  let point: Point = { ...position.start, offset: (position.start.offset ?? 0) + (indents[0] ?? 0) };
  let index = 0;
  return (length) => {
    const start = point;
    let { line, column, offset = 0 } = start;
    for (const end = index + length; index < end; index++) {
      const isEnd = value[index] === "\n" || (value[index] === "\r" && value[index + 1] !== "\n");
      const indent = isEnd ? (indents[++line - position.start.line] ?? 0) : undefined;
      column = indent === undefined ? column + 1 : Math.max(indent, 0) + 1;
      offset += 1 + (indent ?? 0);
    }
    point = { line, column, offset };
    return { start, end: point };
  };
}

/** A block of HTML as its tags and the text between them, as inline HTML already is. */
function splitBlock(block: Html, source: string): RootContent[] {
  const take = tracker(block, source);
  const pieces: RootContent[] = [];
  let index = 0;
  const addText = (end: number): void => {
    const value = parseEntities(block.value.slice(index, end));
    if (value) pieces.push({ type: "text", value, position: take(end - index) });
  };
  for (const { 0: value, index: start } of block.value.matchAll(TAGS)) {
    addText(start);
    pieces.push({ type: "html", value, position: take(value.length) });
    index = start + value.length;
  }
  addText(block.value.length);
  return joinHtmlKeys(pieces);
}

function toImage({ attributes }: Tag, position: Position | undefined): Image {
  const [url = "", alt, title, width, height] = ["src", "alt", "title", "width", "height"].map((name) =>
    attributes.get(name),
  );
  return { type: "image", url, alt, title, ...(width && { width }), ...(height && { height }), position };
}

/** Turns the tags that name a file or a place of the manual into nodes. */
function liftTags(nodes: RootContent[]): RootContent[] {
  const results: RootContent[] = [];
  const tags = nodes.map(tagOf);
  for (let index = 0; index < nodes.length; index++) {
    const [node, tag] = [nodes[index] as RootContent, tags[index]];
    const { position } = node;
    const isA = tag?.name === "a";
    const id = tag?.attributes.get("id") ?? (isA ? tag.attributes.get("name") : undefined);
    const url = tag?.attributes.get(isA ? "href" : "src");
    const isLocal = url !== undefined && !isRemote(url);
    const length = isA
      ? tags.slice(index, index + MAX_LINK_NODES).findIndex((other) => other?.name === "/a")
      : -1;
    const isLifted = isA
      ? length > 0 && (isLocal || (url === undefined && length === 1))
      : isLocal && tag?.name === "img";
    // The anchor takes the id only from a tag that it replaces.
    if (id)
      results.push({
        type: "anchor",
        name: id,
        children: [],
        position,
        ...(isLifted && { data: { hProperties: { id } } }),
      });
    if (!isLifted || !tag) results.push(node);
    else if (!isA) results.push(toImage(tag, position));
    else {
      const children = nodes.slice(index + 1, index + length) as PhrasingContent[];
      if (url !== undefined) results.push({ type: "link", url, children, position });
      index += length;
    }
  }
  return results;
}

/**
 * Brings what a manual must know of out of raw HTML: keys, images, links to its pages, and ids. The words of
 * a block become text, so that outputs without HTML keep them.
 */
export function liftHtml(children: RootContent[], { type }: Nodes, source: string): RootContent[] {
  if (!children.some((child) => child.type === "html")) return children;
  if (!/^(root|blockquote|listItem|footnoteDefinition)$/.test(type)) return liftTags(children);
  return children.flatMap((child) => (child.type === "html" ? liftTags(splitBlock(child, source)) : child));
}
