import type { Element, ElementContent } from "hast";
import type { Nodes, PhrasingContent, Root } from "mdast";
import { toHast } from "mdast-util-to-hast";
import { noteKeyContexts } from "../context/note.js";
import { applyKeymap } from "../keymap/apply.js";
import type { KeyTableOptions } from "../keymap/table.js";
import type { KeymapSource } from "../keymap/types.js";
import { element, text } from "../keys/element.js";
import type { Speller } from "../keys/speller.js";
import { walk } from "../tree.js";

const STYLE_TAGS: ReadonlySet<string> = new Set(["b", "code", "i", "samp", "sub", "sup", "var"]);

/** Converts what key markup holds besides keys, such as `@var`. */
function contentOf(nodes: readonly PhrasingContent[], speller: Speller): ElementContent[] {
  return nodes.flatMap((node): ElementContent | ElementContent[] => {
    if (node.type === "kbd" || node.type === "key")
      return speller.toHast(node, (inner) => contentOf(inner, speller));
    if (node.type === "inlineCode") return element("code", [text(node.value)]);
    if (node.type === "keyFor") return element("code", [text(node.command)]);
    if (!("children" in node)) return "value" in node ? text(node.value) : [];
    const content = contentOf(node.children as PhrasingContent[], speller);
    if (node.type === "emphasis" || node.type === "strong")
      return element(node.type === "strong" ? "strong" : "em", content);
    return node.type === "style" && STYLE_TAGS.has(node.command) ? element(node.command, content) : content;
  });
}

/** Tells mdast-util-to-hast what to make of a node that it does not know. */
function showAs(node: Nodes, shown: ElementContent | undefined): void {
  if (shown?.type === "element") {
    const { tagName, properties, children } = shown;
    node.data = Object.assign(node.data ?? {}, {
      hName: tagName,
      hProperties: properties,
      hChildren: children,
    });
  } else {
    // An unknown node with a value is text; without one, it would be an empty `<div>`.
    Object.assign(node, { value: "" });
  }
}

function markupIn(tree: Nodes): Nodes[] {
  const found: Nodes[] = [];
  walk(tree, (node) => {
    if (/^(kbd|key|keyFor|keyTable|keymapScope)$/.test(node.type)) found.push(node);
  });
  return found;
}

/** A tree's structure, in new nodes. Other plugins' data may hold anything, so this is no deep clone. */
function copyOf<Node extends Nodes>(node: Node): Node {
  return "children" in node ? { ...node, children: node.children.map(copyOf) } : { ...node };
}

/** Gives each node of key markup its HTML. The keymap is applied to a copy, so that the markup itself stays. */
export function describeHtml(
  tree: Root,
  speller: Speller,
  keymap: KeymapSource | undefined,
  options: KeyTableOptions,
): void {
  const applied = keymap ? copyOf(tree) : tree;
  const results = markupIn(applied);
  if (keymap) applyKeymap(applied, keymap, options);
  noteKeyContexts(applied);
  const convert = (node: Nodes): ElementContent | undefined =>
    contentOf([node as PhrasingContent], speller)[0];
  for (const [index, node] of markupIn(tree).entries()) {
    const result = results[index] ?? node;
    const isTable = result.type === "table";
    for (const keys of isTable ? markupIn(result) : []) showAs(keys, convert(keys));
    showAs(node, isTable ? (toHast(result) as Element) : convert(result));
  }
}
