import type { NavEntry } from "../project/project.js";
import { isRemote, resolveUrl } from "../source/paths.js";
import type { Report } from "../source/report.js";
import type { Finder } from "./links.js";
import { emptyPage, isIndex, type Page } from "./pages.js";

/** Arranges pages as the `nav` of MkDocs has them. Returns the pages that it names. */
export function nestByNav(nav: readonly NavEntry[], top: Page, find: Finder, report: Report): Set<Page> {
  const listed = new Set([top]);
  const pageOf = (url: string | undefined): Page | undefined =>
    url ? find(resolveUrl(url, "").path) : undefined;
  const add = ({ label, url, children, place }: NavEntry, parent: Page): void => {
    if (url && isRemote(url)) return;
    // A section that starts with an index, under no label of its own, has that for its page.
    const [first] = children;
    const index = first && !first.label && isIndex(first.url ?? "") ? pageOf(first.url) : undefined;
    const own = url ? pageOf(url) : index && !listed.has(index) ? index : undefined;
    if (url && !own) report("warning", place, "broken-link", `There is no page "${url}"`);
    if (own ? listed.has(own) : children.length === 0) return;
    const page = own ?? {
      ...emptyPage(`${(label ?? "").toLowerCase().replaceAll("/", " ")}.md`, []),
      isSection: true,
    };
    if (label) {
      page.label = [{ type: "text", value: label }];
      page.matter.label = label;
    }
    listed.add(page);
    parent.children.push(page);
    for (const child of children) add(child, page);
    // A section whose pages are all missing or elsewhere would be empty.
    if (!own && page.children.length === 0) parent.children.pop();
  };
  for (const entry of nav) add(entry, top);
  return listed;
}
