import type { Anchor } from "@keybook/texinfo";
import type { Definition, Heading, Image, Link, LinkReference, Parent, Root } from "mdast";

/** The nodes of a page that links start from or lead to, in order. */
export interface Landmarks {
  headings: { node: Heading; parent: Parent }[];
  links: { node: Link | LinkReference; parent: Parent; index: number }[];
  anchors: Anchor[];
  images: Image[];
  definitions: Map<string, Definition>;
}

export function findLandmarks(tree: Root): Landmarks {
  const found: Landmarks = { headings: [], links: [], anchors: [], images: [], definitions: new Map() };
  const visit = (parent: Parent): void => {
    const { children } = parent;
    for (let index = 0; index < children.length; index++) {
      const node = children[index];
      if (!node || node.type === "text") continue;
      if (node.type === "heading") found.headings.push({ node, parent });
      else if (node.type === "link" || node.type === "linkReference")
        found.links.push({ node, parent, index });
      else if (node.type === "image") found.images.push(node);
      else if (node.type === "anchor") found.anchors.push(node);
      else if (node.type === "definition" && !found.definitions.has(node.identifier))
        found.definitions.set(node.identifier, node);
      if ("children" in node) visit(node);
    }
  };
  visit(tree);
  return found;
}
