import type { Element, ElementContent, Properties, RootContent } from "hast";
import { raw } from "hast-util-raw";
import { element, text } from "../html/builder/element.js";
import { BLOCKS, DROPPED, isAllowedProperty, PHRASES, REPLACED } from "./allowed.js";
import { conformForeign } from "./foreign.js";
import { elementsWithin, hasClass } from "./tree.js";

/** What only serves on a screen with a pointer. A chapter's sections follow it, so its menu would list them twice. */
function isForSites(node: Element): boolean {
  return node.tagName === "a"
    ? hasClass(node, "permalink")
    : node.tagName === "nav" && hasClass(node, "menu");
}

function propertiesOf(node: Element, tagName: string): Properties {
  const given = node.properties;
  const properties: Properties = {};
  for (const name in given) if (isAllowedProperty(tagName, name)) properties[name] = given[name];
  // What older HTML says in attributes, a book must say in styles.
  const align = node.tagName === "center" ? "center" : /^(center|left|right)$/.exec(String(given.align))?.[0];
  const width = tagName === "img" && /^\d+(%|px)?$/.exec(String(given.width));
  if (align && tagName !== "img") properties.style ??= `text-align:${align}`;
  if (width) properties.style ??= `width:${width[0]}${width[1] ? "" : "px"}`;
  // Readers show a footnote that is marked so in a pop-up.
  if (given.dataFootnoteRef !== undefined) properties["epub:type"] = "noteref";
  if (tagName === "section" && hasClass(node, "footnotes")) properties["epub:type"] = "footnotes";
  if (tagName === "li" && /^FOOT\d/.test(String(given.id))) properties["epub:type"] = "footnote";
  return properties;
}

/** A list of terms must start with a term, and Texinfo's tables may start with text. */
function withTermFirst(list: Element): Element {
  const first = list.children.find((child) => child.type === "element");
  if (first?.tagName === "dd") list.children.unshift(element("dt", []));
  return list;
}

function conformNode(node: RootContent): ElementContent[] {
  if (node.type !== "element") return node.type === "text" ? [node] : [];
  if (DROPPED.has(node.tagName) || isForSites(node)) return [];
  if (node.tagName === "math" || node.tagName === "svg") return conformForeign(node);
  const { type, checked, id, name } = node.properties;
  if (node.tagName === "input") return type === "checkbox" ? [text(checked ? "☑" : "☐")] : [];
  const tagName = REPLACED.get(node.tagName) ?? node.tagName;
  const children = node.children.flatMap(conformNode);
  // A tag that was never closed, such as `<b>`, ends up around the blocks that follow.
  const holdsBlocks = children.some((child) => child.type === "element" && BLOCKS.has(child.tagName));
  if (!BLOCKS.has(tagName) && (holdsBlocks || !PHRASES.has(tagName)))
    return id ? [element("span", [], { id }), ...children] : children;
  const result = element(tagName, children, propertiesOf(node, tagName));
  if (tagName === "a") result.properties.id ??= name;
  return [tagName === "dl" ? withTermFirst(result) : result];
}

function hasRawHtml(nodes: readonly ElementContent[]): boolean {
  const isRaw = ({ type }: ElementContent): boolean => type === "raw";
  return nodes.some(isRaw) || elementsWithin(nodes).some(({ children }) => children.some(isRaw));
}

/** A page's content as EPUB allows it. Raw HTML is first read as a browser would read it, which closes its tags. */
export function conform(nodes: ElementContent[]): ElementContent[] {
  const parsed = hasRawHtml(nodes) ? raw(element("div", nodes)) : undefined;
  const content: RootContent[] = parsed && "children" in parsed ? parsed.children : nodes;
  return content.flatMap(conformNode);
}
