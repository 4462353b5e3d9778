import type { Element, ElementContent, Properties, Text } from "hast";
// Adds the `raw` node to hast, as every unified tool knows it.
import type {} from "mdast-util-to-hast";

export function element(tagName: string, children: ElementContent[], properties: Properties = {}): Element {
  return { type: "element", tagName, properties, children };
}

/** An element with one class. */
export function classed(tagName: string, name: string, children: ElementContent[]): Element {
  return { type: "element", tagName, properties: { className: [name] }, children };
}

export function text(value: string): Text {
  return { type: "text", value };
}

export function raw(value: string): ElementContent {
  return { type: "raw", value };
}

/** Links within the content. A page may have hundreds of such lists, so they are not landmarks. */
export function innerNav(name: string, children: ElementContent[], id?: string): Element {
  return element("nav", children, { className: [name], role: "none", id });
}

/** What may scroll must be able to take the focus, or the keyboard could not scroll it. */
export function scrollable(className: string[], children: ElementContent[]): Element {
  return element("div", children, { className, tabIndex: 0 });
}
