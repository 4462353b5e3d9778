import type { Element, ElementContent, Properties, Text } from "hast";
// Adds the `raw` node to hast, as every unified tool knows it.
import type {} from "mdast-util-to-hast";

export function element(tagName: string, children: ElementContent[], properties: Properties = {}): Element {
  return { type: "element", tagName, properties, children };
}

export function text(value: string): Text {
  return { type: "text", value };
}
