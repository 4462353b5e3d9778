import type { Nodes, Parent, RootContent } from "mdast";

/** Calls `visitor` on a node and all beneath it, parents first. No depth overflows the stack. */
export function walk(root: Nodes, visitor: (node: Nodes, depth: number) => void): void {
  const pending: Nodes[] = [root];
  const depths = [0];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const depth = depths.pop() ?? 0;
    visitor(node, depth);
    const { children } = node as Partial<Parent>;
    if (!children) continue;
    for (let index = children.length - 1; index >= 0; index--) {
      pending.push(children[index] as Nodes);
      depths.push(depth + 1);
    }
  }
}

/** Gives every parent, outermost first, the children that `change` makes of its own. */
export function rewrite(
  root: Nodes,
  change: (children: RootContent[], parent: Nodes) => RootContent[],
): void {
  walk(root, (node) => {
    if ("children" in node) (node as Parent).children = change(node.children, node);
  });
}

/** The text of a node and all beneath it. */
export const textOf = (node: Nodes): string =>
  "value" in node ? node.value : "children" in node ? node.children.map(textOf).join("") : "";
