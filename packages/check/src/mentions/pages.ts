import { walkInScope } from "@keybook/markup/internal";
import type { Manual } from "@keybook/texinfo";
import type { Nodes, Root } from "mdast";
import { Gatherer } from "./gatherer.js";
import type { Page } from "./types.js";

interface PageReader {
  /** Is shown each node, which spares a second walk. */
  inspect(node: Nodes): void;
  /** Is given each page as soon as it ends, so that no more than one need be kept. */
  onPage(page: Page): void;
  /** Leaves out the paragraphs that name no command. */
  needsNames: boolean;
}

/** Finds every passage of a document that may name a key. */
export function readPages(subject: Manual | Root, { inspect, onPage, needsNames }: PageReader): void {
  const isTexinfo = "tree" in subject && subject.metadata.syntax !== "markdown";
  const gatherer = new Gatherer(needsNames, (blocks) => onPage({ blocks, isTexinfo }));
  let panel: { title: string; end: number } | undefined;
  walkInScope(subject, (node, map) => {
    if (node.data?.fromKeymap) return false;
    inspect(node);
    const title = node.data?.panelTitle;
    if (title !== undefined) panel = { title, end: node.position?.end.line ?? 0 };
    else if (panel && (node.position?.start.line ?? 0) > panel.end) panel = undefined;
    gatherer.visit(node, map, panel?.title);
    return true;
  });
  gatherer.endPage();
}
