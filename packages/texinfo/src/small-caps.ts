// Until Texinfo 7.1, `@sc{gnu}` in a name stood for `GNU`. Now it keeps its case, but sources and links that
// were written for the capitals are still about.
import type { Collector } from "./collector.js";
import { formerNameOf } from "./phrasing.js";
import type { Reporter } from "./reporter.js";

/** Points each reference that finds its target only by the capitals at that target, with a warning. */
export function resolveByCapitals({ references, targets, nodes }: Collector, report: Reporter): void {
  const unresolved = references.filter(({ node, manual }) => manual === undefined && !targets.has(node));
  if (unresolved.length === 0) return;
  const names = new Map([...targets].map(([name, { formerName }]) => [formerName ?? name, name]));
  const renamed = new Map<string, string>();
  for (const reference of unresolved) {
    const written = reference.children?.find(({ name }) => name === "node")?.children;
    const name = names.get(written ? formerNameOf(written) : reference.node);
    if (name === undefined) continue;
    const message = `This name is "${name}": since Texinfo 7.1, @sc keeps its case in names`;
    report.warn(reference.position, "name-case", message);
    renamed.set(reference.node, name);
    reference.node = name;
  }
  for (const { next, previous, up, menu } of nodes.values()) {
    for (const address of [next, previous, up, ...menu]) {
      if (address && address.manual === undefined) address.node = renamed.get(address.node) ?? address.node;
    }
  }
}
