import type { Collector } from "./collector.js";
import type { ManualNode } from "./manual.js";
import type { Reporter } from "./reporter.js";
import { nodeOf, withoutParts } from "./sections.js";

/** Warns where a menu disagrees with the sections beneath its node, or with pointers that are written out. */
export function checkMenus({ nodes, explicitPointers }: Collector, report: Reporter): void {
  const warn = (node: ManualNode, message: string): void =>
    report.warn(node.start.position, "menu-structure", message);
  const listedIn = new Map<ManualNode, Set<string>>();
  for (const node of nodes.values()) {
    listedIn.set(
      node,
      new Set(node.menu.flatMap(({ node: name, manual }) => (manual === undefined ? name : []))),
    );
  }
  for (const [parent, listed] of listedIn) {
    if (!parent.explicitMenu) continue;
    const sections = withoutParts(parent.section?.children ?? []).flatMap(
      (section) => nodeOf(section, nodes) ?? [],
    );
    const inSections = new Set(sections.map(({ name }) => name));
    const inMenuOrder = [...listed].filter((name) => inSections.has(name));
    for (const node of sections) {
      if (!listed.has(node.name))
        warn(node, `"${node.name}" is beneath "${parent.name}", whose menu lacks it`);
    }
    const misplaced = sections
      .filter(({ name }) => listed.has(name))
      .find(({ name }, index) => name !== inMenuOrder[index]);
    if (misplaced) {
      warn(
        misplaced,
        `The menu of "${parent.name}" and its sections have "${misplaced.name}" in different places`,
      );
    }
    const order = [...listed];
    order.forEach((name, index) => {
      const node = nodes.get(name);
      if (!node || !explicitPointers.has(node) || node.up?.node !== parent.name) return;
      const pointers = [
        ["Next", node.next, order[index + 1]],
        ["Prev", node.previous, order[index - 1]],
      ] as const;
      for (const [word, pointer, neighbour] of pointers) {
        if (!pointer || neighbour === undefined || pointer.node === neighbour) continue;
        warn(
          node,
          `The ${word} pointer of "${name}" is "${pointer.node}", but in the menu it is "${neighbour}"`,
        );
      }
    });
  }
  for (const node of explicitPointers) {
    const up = node.up?.manual === undefined ? nodes.get(node.up?.node ?? "") : undefined;
    if (!up || up === node || listedIn.get(up)?.has(node.name)) continue;
    warn(node, `The Up pointer of "${node.name}" is "${up.name}", whose menu lacks it`);
  }
}

/** How many missing names are searched for in all of the skipped text, which takes time. */
const MAX_SEARCHES = 200;

/** Tells whether the conditionals that did not hold may have a node or anchor of some name. */
function hiddenNames(skipped: string): (name: string) => boolean {
  if (/^[ \t]*@include\b|^@node[^,\n]*@/m.test(skipped)) return () => true;
  const nodes = new Set(
    Array.from(skipped.matchAll(/^@node[ \t]+([^,\n]*)/gm), ([, name = ""]) => name.trim()),
  );
  let searches = 0;
  return (name) => nodes.has(name) || (++searches <= MAX_SEARCHES && skipped.includes(name));
}

/**
 * Takes out the menu entries whose nodes a conditional keeps from this format. Only Info depends on menus, so
 * makeinfo allows such entries elsewhere. An entry that no conditional explains is still an error.
 */
export function dropHiddenEntries(collector: Collector, skippedText: readonly string[]): void {
  const { targets, nodes, menus } = collector;
  const entries = menus.flatMap(({ children }) => children.filter((child) => child.type === "menuEntry"));
  const missing = entries.filter(({ node, manual }) => manual === undefined && node && !targets.has(node));
  if (missing.length === 0) return;
  const isHidden = hiddenNames(skippedText.join("\n"));
  const hidden = missing.filter(({ node }) => isHidden(node));
  const [dropped, names] = [new Set<object>(hidden), new Set(hidden.map(({ node }) => node))];
  for (const menu of menus) menu.children = menu.children.filter((child) => !dropped.has(child));
  for (const node of nodes.values()) {
    node.menu = node.menu.filter((address) => address.manual !== undefined || !names.has(address.node));
  }
  collector.references = collector.references.filter((reference) => !dropped.has(reference));
}
