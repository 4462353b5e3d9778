import type { Collector } from "./collector.js";
import type { ManualNode, Section } from "./manual.js";
import { nodeOf, withoutParts } from "./sections.js";

type Neighbours = Record<"next" | "previous" | "up", ManualNode | undefined>;

/** Each node's neighbours among the sections. A section that has no node is no neighbour. */
function fromSections({ nodes, outline }: Collector): Map<ManualNode, Neighbours> {
  const found = new Map<ManualNode, Neighbours>();
  const visit = (sections: readonly Section[], up: ManualNode | undefined): void => {
    const siblings = withoutParts(sections);
    const starts = siblings.map((section) => nodeOf(section, nodes));
    siblings.forEach((section, index) => {
      const node = starts[index];
      if (node) found.set(node, { next: starts[index + 1], previous: starts[index - 1], up });
      visit(section.children, node);
    });
  };
  visit(outline.sections, undefined);
  return found;
}

/** Each node's neighbours in the last menu that gives it any. */
function fromMenus({ nodes }: Collector): Map<ManualNode, Neighbours> {
  const found = new Map<ManualNode, Neighbours>();
  for (const up of nodes.values()) {
    if (!up.explicitMenu && up.name !== "Top") continue;
    const listed = up.menu.map(({ node, manual }) => (manual === undefined ? nodes.get(node) : undefined));
    listed.forEach((node, index) => {
      if (!node) return;
      const { next, previous } = found.get(node) ?? {};
      found.set(node, { next: listed[index + 1] ?? next, previous: listed[index - 1] ?? previous, up });
    });
  }
  return found;
}

/**
 * Gives the nodes the pointers that makeinfo gives them in Info: each comes from the sections, or else from the
 * menus. These differ from a site's only in a manual whose menus and sections disagree.
 */
export function linkForInfo(collector: Collector): void {
  const { nodes, explicitPointers } = collector;
  const [sections, menus] = [fromSections(collector), fromMenus(collector)];
  const top = nodes.get("Top");
  const firstSection = withoutParts(top?.section?.children ?? [])[0];
  const firstEntry = top?.menu.find(({ manual }) => manual === undefined);
  const first = (firstSection && nodeOf(firstSection, nodes)) ?? nodes.get(firstEntry?.node ?? "");
  const leadsBack = top && !explicitPointers.has(top);
  for (const node of nodes.values()) {
    if (explicitPointers.has(node)) continue;
    const fromTop = {
      next: undefined,
      previous: leadsBack && node === first ? top : undefined,
      up: undefined,
    };
    const sources =
      node === top
        ? [{ next: first, previous: undefined, up: undefined }]
        : [sections.get(node), fromTop, menus.get(node)];
    for (const direction of ["next", "previous", "up"] as const) {
      const neighbour = sources.find((source) => source?.[direction])?.[direction];
      if (neighbour) node[direction] = { node: neighbour.name };
      else delete node[direction];
    }
  }
}
