import type { Element, ElementContent } from "hast";
import { element } from "../html/builder/element.js";

/**
 * Browsers take `scriptlevel` and `displaystyle` on any element of a formula. EPUB has the older MathML 3, in which
 * they belong on an `<mstyle>` around it.
 */
function withOlderStyles(node: Element): Element {
  const { tagName, children } = node;
  const { scriptlevel, displaystyle, ...properties } = node.properties;
  if ((scriptlevel ?? displaystyle) === undefined || tagName === "math" || tagName === "mstyle") return node;
  const styled = (content: ElementContent[]): Element =>
    element("mstyle", content, { scriptlevel, displaystyle });
  if (tagName === "mtd") return element(tagName, [styled(children)], properties);
  return styled([
    element(tagName, children, tagName === "mtable" ? { ...properties, displaystyle } : properties),
  ]);
}

/** MathML and SVG are kept as they are, but for what could run or be fetched. */
export function conformForeign(node: ElementContent): ElementContent[] {
  if (node.type !== "element") return [node];
  if (/^(script|foreignObject|image)$|[^\w-]/.test(node.tagName)) return [];
  // Temml leaves these for a stylesheet to number equations with.
  if (node.tagName === "span") return node.children.flatMap(conformForeign);
  const kept = Object.entries(node.properties).filter(
    ([name, value]) => !/^on/i.test(name) && (!/href$/i.test(name) || String(value).startsWith("#")),
  );
  return [
    withOlderStyles(element(node.tagName, node.children.flatMap(conformForeign), Object.fromEntries(kept))),
  ];
}
