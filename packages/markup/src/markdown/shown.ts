import type { Platform } from "@keybook/core";
import type { ElementContent } from "hast";
import type { Nodes, PhrasingContent, Root } from "mdast";
import { noteKeyContexts } from "../context/note.js";
import { applyCatalogue } from "../keymap/apply.js";
import type { Catalogue } from "../keymap/catalogue.js";
import { element, text } from "../keys/element.js";
import { createSpeller, type Speller } from "../keys/speller.js";
import type { ManualNotation } from "../keys/spelling.js";
import { textOf } from "../tree.js";
import { contentOf as contentOfLabel, labelOf } from "./html-keys.js";
import { parseMarkup } from "./markup-node.js";
import { writtenOf } from "./written.js";

/** One way to show the keys of a page. */
export interface View {
  notation: ManualNotation;
  platform?: Platform | undefined;
  catalogue?: Catalogue | undefined;
  /** Takes every key that is written with Cmd for the Mac's own, so that no notation makes it Super. */
  isCmdForMac?: boolean;
}

/** What one piece of key markup becomes. A table has the content of each cell, its headings first. */
export type Shown =
  | { type: "phrase"; content: ElementContent }
  | { type: "table"; rows: ElementContent[][][] }
  | { type: "nothing" };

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

const isKeyMarkup = ({ type }: Nodes): boolean => /^(kbd|key|keyFor|keyTable|keymapScope)$/.test(type);

const TYPOGRAPHIC = /[‘’“”–—…]/;

/** A host's smart punctuation turns `C--` into `C—` before we see the tree. The source still has the key. */
function unsmartened(node: Nodes): Nodes {
  if (!TYPOGRAPHIC.test(textOf(node))) return node;
  const { source = "", html } = writtenOf(node);
  const original = html ? { children: contentOfLabel(labelOf(html)) } : parseMarkup(source).node;
  return original && "children" in original ? ({ ...node, children: original.children } as Nodes) : node;
}

/** What each piece of key markup in a tree becomes, in source order. The tree itself does not change. */
export function showMarkup(tree: Root, view: View): Map<Nodes, Shown> {
  const copies = new Map<Nodes, Nodes>();
  // Other plugins' data may hold anything, so this copies only the structure.
  function copyOf(original: Nodes, isInMarkup: boolean): Nodes {
    const node = original.type === "kbd" || original.type === "key" ? unsmartened(original) : original;
    const copy = { ...node };
    if (isKeyMarkup(node) && !isInMarkup) copies.set(original, copy);
    if ("children" in copy)
      Object.assign(copy, {
        children: copy.children.map((child) => copyOf(child, isInMarkup || isKeyMarkup(node))),
      });
    return copy;
  }
  const { notation, platform, catalogue, isCmdForMac } = view;
  const applied = copyOf(tree, false) as Root;
  if (copies.size === 0) return new Map();
  if (catalogue) applyCatalogue(applied, () => catalogue, { platform });
  noteKeyContexts(applied, { isCmdForMac });
  const speller = createSpeller(notation);
  function show(node: Nodes): Shown {
    if (node.type === "table")
      return {
        type: "table",
        rows: node.children.map((row) =>
          row.children.map(({ children }) => contentOf(children as PhrasingContent[], speller)),
        ),
      };
    const [content] = contentOf([node as PhrasingContent], speller);
    return content ? { type: "phrase", content } : { type: "nothing" };
  }
  return new Map([...copies].map(([original, copy]) => [original, show(copy)]));
}
