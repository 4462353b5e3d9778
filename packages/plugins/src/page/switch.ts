import { element, walk } from "@keybook/markup/internal";
import type { Element } from "hast";
import type { Nodes, Root } from "mdast";
import type { Views } from "./views.js";

const LABELS: Readonly<Record<string, string>> = {
  pc: "Windows, Linux",
  mac: "Mac",
  vim: "Vim",
  aria: "ARIA",
  written: "As written",
  untranslated: "As written",
};

/** The buttons that choose a notation. Their labels are attributes, which no search index takes for the page's text. */
export function switchElement({ all }: Views): Element {
  const buttons = all.map(({ notation }) =>
    element("button", [], {
      type: "button",
      dataKeybookChoice: notation,
      ariaLabel: LABELS[notation] ?? "Emacs",
    }),
  );
  return element("div", buttons, {
    className: ["keybook-switch"],
    role: "group",
    ariaLabel: "Show keys for",
  });
}

/**
 * Where among a page's blocks the switch goes, if it has any of `keys`: before the first that holds one, or after that
 * if it is the title, which hosts look for at the very start.
 */
export function placeOfSwitch(tree: Root, keys: ReadonlySet<Nodes>): number | undefined {
  const index = tree.children.findIndex((block) => {
    let holds = false;
    walk(block, (node) => {
      holds ||= keys.has(node);
    });
    return holds;
  });
  const block = tree.children[index];
  return block && (block.type === "heading" && block.depth === 1 ? index + 1 : index);
}
