import type { Collector } from "./collector.js";
import type { ManualNode, Section } from "./manual.js";
import type { Reporter } from "./reporter.js";
import { nodeOf, withoutParts } from "./sections.js";
import { resolveByCapitals } from "./small-caps.js";

/** Works out what needs the whole manual: pointers, menus, merged indices and broken references. */
export function resolve(collector: Collector, report: Reporter): void {
  const { metadata, fallbackTitle } = collector;
  if (!metadata.title && fallbackTitle) metadata.title = fallbackTitle;
  resolveByCapitals(collector, report);
  linkSections(collector, collector.outline.sections, undefined);
  linkMenus(collector);
  linkTop(collector);
  for (const entry of collector.entries) {
    collector.indices.get(collector.finalIndex(entry.element.index))?.entries.push(entry);
  }
  if (!metadata.settings.has("novalidate")) checkReferences(collector, report);
}

function linkSections(collector: Collector, sections: Section[], parent: ManualNode | undefined): void {
  const siblings = withoutParts(sections);
  const nodes = siblings
    .flatMap((section) => nodeOf(section, collector.nodes) ?? [])
    .filter(({ name }) => name !== "Top");
  const outermost = sections === collector.outline.sections;
  const up = outermost ? collector.nodes.get("Top") : parent;
  if (up && !up.explicitMenu && nodes.length > 0) up.menu = nodes.map(({ name }) => ({ node: name }));
  nodes.forEach((node, index) => {
    link(collector, node, nodes[index - 1], nodes[index + 1], up);
  });
  for (const section of siblings) linkSections(collector, section.children, nodeOf(section, collector.nodes));
}

/** Nodes outside the sections take their pointers from the first menu that lists them. */
function linkMenus(collector: Collector): void {
  for (const parent of collector.nodes.values()) {
    const nodes = parent.menu.flatMap(({ node, manual }) =>
      manual ? [] : (collector.nodes.get(node) ?? []),
    );
    nodes.forEach((node, index) => {
      if (node.up || node === parent || node.name === "Top") return;
      link(
        collector,
        node,
        node.section ? undefined : nodes[index - 1],
        node.section ? undefined : nodes[index + 1],
        parent,
      );
    });
  }
}

function link(
  collector: Collector,
  node: ManualNode,
  previous: ManualNode | undefined,
  next: ManualNode | undefined,
  up: ManualNode | undefined,
): void {
  if (collector.explicitPointers.has(node)) return;
  if (previous) node.previous = { node: previous.name };
  if (next) node.next = { node: next.name };
  if (up) node.up = { node: up.name };
}

/** Top leads to its first child, and that leads back. */
function linkTop(collector: Collector): void {
  const top = collector.nodes.get("Top");
  const entry = top?.menu.find(({ node, manual }) => !manual && node !== "Top");
  const first = entry && collector.nodes.get(entry.node);
  if (!top || !first) return;
  if (!collector.explicitPointers.has(top)) top.next = { node: first.name };
  if (!collector.explicitPointers.has(first)) first.previous ??= { node: "Top" };
}

function checkReferences({ references, targets }: Collector, report: Reporter): void {
  // Without a Top node this is one chapter of a manual, which rightly refers to the others.
  const severity = targets.has("Top") ? "error" : "warning";
  for (const { node, manual, position } of references) {
    if (manual !== undefined || !node || targets.has(node)) continue;
    const hint = report.suggest(
      node,
      () => targets.keys(),
      (name) => `"${name}"`,
    );
    report.add(severity, position, "unknown-node", `There is no node or anchor "${node}"${hint}`);
  }
}
