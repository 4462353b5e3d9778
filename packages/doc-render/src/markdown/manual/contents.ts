import { nameOf } from "@keybook/texinfo";
import type { Link, PhrasingContent, RootContent } from "mdast";
import { isRemote, resolveUrl } from "../source/paths.js";
import type { Finder } from "./links.js";
import { emptyPage, type Page } from "./pages.js";
import { plainCopy } from "./titles.js";

function linksIn(nodes: readonly RootContent[]): Link[] {
  return nodes.flatMap((node) =>
    node.type === "link" ? node : "children" in node ? linksIn(node.children) : [],
  );
}

/**
 * Arranges pages as a `SUMMARY.md` has them: in nested lists of links, where a heading other than the file's own
 * title starts a part. Returns the pages that it names.
 */
export function nestByContents(contents: Page, top: Page, find: Finder): Set<Page> {
  const listed = new Set([top]);
  let part: PhrasingContent[] | undefined;
  const adopt = (page: Page, parent: Page): Page => {
    if (parent === top) [page.part, part] = [part, undefined];
    parent.children.push(page);
    return page;
  };
  const addLink = ({ url, children, position }: Link, parent: Page): Page => {
    if (!url || isRemote(url)) return parent;
    const { path, fragment } = resolveUrl(url, contents.path);
    const page = find(path);
    if (!page) {
      contents.report("warning", position?.start, "broken-link", `There is no page "${url}"`);
      return parent;
    }
    if (page === top) top.label = plainCopy(children);
    if (listed.has(page)) {
      if (page !== top && !fragment)
        contents.report("warning", position?.start, "repeated-page", `"${url}" is listed twice`);
      return parent;
    }
    listed.add(page);
    if (children.length > 0) page.label = plainCopy(children);
    return adopt(page, parent);
  };
  const addAll = (nodes: readonly RootContent[], parent: Page, isItem: boolean): void => {
    let owner = parent;
    for (const node of nodes) {
      if (node.type === "heading" && node !== contents.tree.children.find(({ type }) => type !== "html"))
        part = plainCopy(node.children);
      if (node.type === "list")
        for (const item of node.children) addAll(item.children, isItem ? owner : parent, true);
      if (node.type !== "paragraph") continue;
      const links = linksIn(node.children).filter(({ url }) => url);
      for (const link of links) owner = addLink(link, parent);
      if (links.length > 0 || !isItem || !nodes.some(({ type }) => type === "list")) continue;
      const label = plainCopy(node.children);
      owner = adopt(emptyPage(`${nameOf(label).toLowerCase().replaceAll("/", " ")}.md`, label), parent);
    }
  };
  addAll(contents.tree.children, top, false);
  return listed;
}
