import type { Html, Image, Nodes, PhrasingContent, RootContent } from "mdast";
import { unknownComponent } from "../dialects/components.js";
import type { Warn } from "../dialects/markers.js";
import { isRemote } from "../source/paths.js";
import { splitBlock } from "./html-block.js";
import { openingOf, type Tag, tagsIn } from "./tags.js";

export interface HtmlContext {
  source: string;
  isMdx: boolean;
  warn: Warn;
}

/** The tags that may name a file or a place. The rest need not be read. */
const OF_INTEREST = /^<(?:(?:a|img|video|audio|source|track)\s|[a-z][^>]*\sid\s*=)/i;
/** What a printed index links to, by the thousand in a manual that was Texinfo. */
const PLAIN_ANCHOR = /^<a id="([\w-]+)">$/;
const MAX_LINK_NODES = 64;

function tagOf({ value }: Html): Tag | undefined {
  const id = PLAIN_ANCHOR.exec(value)?.[1];
  if (id) return { name: "a", attributes: new Map([["id", id]]), start: 0, end: value.length };
  const tags = OF_INTEREST.test(value) ? tagsIn(value) : [];
  return tags.length === 1 ? tags[0] : undefined;
}

const isLocal = (url: string | undefined): url is string => url !== undefined && !isRemote(url);

const without = ({ attributes }: Tag, ...names: string[]): [string, string][] =>
  [...attributes].filter(([name]) => !names.includes(name));

/** A tag whose files must be found and copied, as images that remember the rest of the tag. */
function mediaOf(tag: Tag, { position }: Html): Image[] {
  const { name, attributes } = tag;
  const [src, poster] = [attributes.get("src"), attributes.get("poster")];
  const fileOf = (url: string, attribute: string, opening: string): Image => ({
    type: "image",
    url,
    position,
    data: { rawTag: { opening, attribute } },
  });
  if (name === "img" && isLocal(src)) {
    const [alt, title, width, height] = ["alt", "title", "width", "height"].map((key) => attributes.get(key));
    const isPlain = without(tag, "src", "id", "alt", "title", "width", "height").length === 0;
    const image = fileOf(src, "src", openingOf(name, without(tag, "src")));
    return [
      {
        ...image,
        alt,
        title,
        ...(width && { width }),
        ...(height && { height }),
        ...(isPlain && { data: undefined }),
      },
    ];
  }
  if (!/^(video|audio|source|track)$/.test(name)) return [];
  if (!isLocal(poster)) return isLocal(src) ? [fileOf(src, "src", openingOf(name, without(tag, "src")))] : [];
  if (!isLocal(src)) return [fileOf(poster, "poster", openingOf(name, without(tag, "poster")))];
  return [
    fileOf(poster, "poster", openingOf(name, without(tag, "poster", "src"))),
    fileOf(src, "src", "<source"),
  ];
}

/** How far from an `<a>` its `</a>` is, if it is near. */
function linkLength(nodes: readonly RootContent[], start: number): number | undefined {
  for (let length = 1; length < MAX_LINK_NODES; length++) {
    const node = nodes[start + length];
    if (node?.type === "html" && /^<\/a\s*>$/i.test(node.value)) return length;
  }
  return undefined;
}

/** Turns the tags that name a file or a place of the manual into nodes. */
function liftTags(nodes: RootContent[], { isMdx, warn }: HtmlContext): RootContent[] {
  const results: RootContent[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent;
    const { position } = node;
    if (isMdx && node.type === "html") {
      const [component, isClosing, name = ""] = /^<(\/?)([A-Z][a-z][\w.]*)/.exec(node.value) ?? [];
      if (component && !isClosing) warn(position, unknownComponent(name));
      if (component) continue;
    }
    const tag = node.type === "html" ? tagOf(node) : undefined;
    if (!tag || node.type !== "html") {
      results.push(node);
      continue;
    }
    const isA = tag.name === "a";
    const id = tag.attributes.get("id") ?? (isA ? tag.attributes.get("name") : undefined);
    const url = tag.attributes.get("href");
    const length = isA ? linkLength(nodes, index) : undefined;
    const isLink = length !== undefined && (isLocal(url) || (url === undefined && length === 1));
    const media = isA ? [] : mediaOf(tag, node);
    // The anchor takes the id only from a tag that it replaces.
    const data = isLink || (media[0] && !media[0].data) ? { hProperties: { id } } : undefined;
    if (id) results.push({ type: "anchor", name: id, children: [], position, ...(data && { data }) });
    if (!isLink) results.push(...(media.length > 0 ? media : [node]));
    else if (url !== undefined) {
      const children = nodes.slice(index + 1, index + length) as PhrasingContent[];
      const others = without(tag, "href", "id", "name");
      const more = others.length > 0 && { data: { rawAttributes: Object.fromEntries(others) } };
      results.push({ type: "link", url, children, position, ...more });
    }
    if (isLink) index += length;
  }
  return results;
}

/**
 * Brings what a manual must know of out of raw HTML: keys, images, links to its pages, and ids. The words of
 * a block become text, so that outputs without HTML keep them.
 */
export function liftHtml(children: RootContent[], { type }: Nodes, context: HtmlContext): RootContent[] {
  if (!/^(root|blockquote|listItem|footnoteDefinition)$/.test(type)) return liftTags(children, context);
  return children.flatMap((child) =>
    child.type === "html" ? liftTags(splitBlock(child, context.source), context) : child,
  );
}
