import type { Element, ElementContent } from "hast";

/** The elements within `nodes` at any depth, in order. */
export function elementsWithin(nodes: readonly ElementContent[], found: Element[] = []): Element[] {
  for (const node of nodes) {
    if (node.type !== "element") continue;
    found.push(node);
    elementsWithin(node.children, found);
  }
  return found;
}

export function hasClass({ properties: { className } }: Element, name: string): boolean {
  return Array.isArray(className) && className.includes(name);
}
