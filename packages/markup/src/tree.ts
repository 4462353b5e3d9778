import type { Nodes, Parent, RootContent } from "mdast";

/** Calls `visitor` on a node and all beneath it, parents first. No depth overflows the stack. */
export function walk(root: Nodes, visitor: (node: Nodes, depth: number) => void): void {
  const pending: [Nodes, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    visitor(node, depth);
    if (!("children" in node)) continue;
    for (let index = node.children.length - 1; index >= 0; index--)
      pending.push([node.children[index] as Nodes, depth + 1]);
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
