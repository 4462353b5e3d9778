import { addKeyMarkup, showAs } from "@keybook/markup/internal";
import type { Paragraph, Root } from "mdast";
import type { Processor } from "unified";
import { placeOfSwitch, switchElement } from "./switch.js";
import { renderKeys } from "./variants.js";
import type { Views } from "./views.js";

type RemarkPlugin = (this: Pick<Processor, "data">) => (tree: Root, file: { path?: string }) => void;

/** The remark plugin of Astro and Docusaurus. `onPage` is told the path of each page that it renders. */
export function remarkPlugin(views: Views, onPage?: (path: string) => void): RemarkPlugin {
  return function keybook() {
    addKeyMarkup(this);
    return (tree, { path }) => {
      const keys = [...renderKeys(tree, views)];
      const index = placeOfSwitch(
        tree,
        new Set(keys.filter(([, { varies }]) => varies).map(([node]) => node)),
      );
      for (const [node, { shown, text }] of keys) showAs(node, shown, text);
      if (index !== undefined) {
        const block: Paragraph = { type: "paragraph", children: [] };
        showAs(block, { type: "phrase", content: switchElement(views) });
        tree.children.splice(index, 0, block);
      }
      if (path) onPage?.(path);
    };
  };
}
