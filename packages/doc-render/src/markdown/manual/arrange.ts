import type { Library } from "../file/library.js";
import type { FoundProject } from "../project/find.js";
import { folderOf, stemOf } from "../source/paths.js";
import { nestByContents } from "./contents.js";
import { createFinder } from "./links.js";
import { nestByNav } from "./nav.js";
import { nestByFolder, type Page } from "./pages.js";

/** Lets a file or folder that has no page of its own lead to another. */
function leadTo(page: Page, path: string): void {
  page.formerPaths = [...(page.formerPaths ?? []), path];
}

/** Whether a file is not meant to stand alone, by Docusaurus's mark or for want of a title. */
function isFragment({ path, matter, tree }: Page): boolean {
  return (
    stemOf(path).startsWith("_") || !(matter.title || tree.children.some(({ type }) => type === "heading"))
  );
}

/** Puts every page in its place beneath `top`, and returns those that have one. */
export function arrange(
  all: Page[],
  top: Page,
  indexes: Map<string, Page>,
  library: Library,
  project?: FoundProject,
): Page[] {
  const contents = all.find(({ path }) => path === "SUMMARY.md");
  const pages = all.filter((page) => page !== contents);
  if (contents) indexes.set(contents.path, top);
  const find = createFinder(pages, indexes);
  const nav = contents ? undefined : project?.nav;
  const byNav = nav && project && nestByNav(nav, top, find, project.report);
  const listed = contents ? nestByContents(contents, top, find) : (byNav ?? new Set([top]));
  for (const page of listed) page.isListed = Boolean(contents ?? nav);
  const others = pages.filter((page) => {
    if (listed.has(page)) return false;
    // A file that is only there to be included is no page.
    const includer = find(library.includers.get(page.path) ?? "/");
    const isPart =
      includer &&
      (contents || nav ? listed.has(includer) : isFragment(page) && !library.includers.has(includer.path));
    if (isPart) leadTo(includer, page.path);
    return !isPart;
  });
  for (const { report } of contents ? others : [])
    report(
      "warning",
      undefined,
      "unlisted-page",
      "SUMMARY.md does not list this file; it follows those that are",
    );
  nestByFolder(others, top, indexes, listed);
  for (const page of nav ? listed : []) {
    const folder = folderOf(page.path);
    if (indexes.has(folder)) continue;
    indexes.set(folder, page);
    leadTo(page, `${folder}/index.md`);
  }
  return [...listed, ...others].filter(({ isSection }) => !isSection);
}
