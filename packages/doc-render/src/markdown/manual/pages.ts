import type { PhrasingContent } from "mdast";
import type { Document } from "../file/document.js";
import { folderOf, joinPath, stemOf } from "../source/paths.js";
import type { Report } from "../source/report.js";

/** A file of the manual; or a page with only a title, for a folder or a line of the contents that has no file. */
export interface Page extends Document {
  /** Relative to the manual's folder. */
  path: string;
  report: Report;
  /** The title when the file gives none. */
  label: PhrasingContent[];
  /** The title of the part that starts here. */
  part?: PhrasingContent[] | undefined;
  children: Page[];
  /** Whether a table of contents names it. */
  isListed?: boolean;
  /** Whether it is only a title in another tool's contents. */
  isSection?: boolean;
  /** The files and folders that have no page of their own, and lead to this one. */
  formerPaths?: string[];
}

export function isIndex(path: string): boolean {
  return /^(_?index|readme)$/i.test(stemOf(path));
}

/** `02-getting-started` reads as "Getting started". */
export function labelOf(stem: string): PhrasingContent[] {
  const words =
    stem
      .replace(/^\d+[-_. ]+(?=\p{L})/u, "")
      .replace(/[-_]+/g, " ")
      .trim() || stem;
  return [{ type: "text", value: words.charAt(0).toUpperCase() + words.slice(1) }];
}

export function emptyPage(path: string, label: PhrasingContent[]): Page {
  return { path, label, tree: { type: "root", children: [] }, matter: {}, report: () => {}, children: [] };
}

/** The page that stands for each folder: `index.md`, else `README.md`, else a file beside it of the same name. */
export function folderPages(pages: readonly Page[], folders: readonly string[]): Map<string, Page> {
  const found = new Map<string, Page>();
  const known = new Set(folders);
  for (const page of pages) {
    const twin = joinPath(folderOf(page.path), stemOf(page.path));
    if (known.has(twin) && !isIndex(page.path)) found.set(twin, page);
  }
  for (const stem of ["_index", "readme", "index"])
    for (const page of pages)
      if (stemOf(page.path).toLowerCase() === stem) found.set(folderOf(page.path), page);
  return found;
}

/** The page of a folder, which is made if there is none. */
export function pageOfFolder(folder: string, folders: Map<string, Page>): Page {
  const page = folders.get(folder) ?? emptyPage(`${folder}/index.md`, labelOf(stemOf(folder)));
  folders.set(folder, page);
  return page;
}

/** Puts pages beneath those of their folders, after any that are there: by `order`, and then by name. */
export function nestByFolder(
  pages: readonly Page[],
  top: Page,
  folders: Map<string, Page>,
  listed: ReadonlySet<Page>,
): void {
  const placed = new Set([...listed, ...pages]);
  const added = new Map<Page, Page[]>();
  const pageOf = (folder: string): Page => {
    const page = folder ? pageOfFolder(folder, folders) : top;
    if (!placed.has(page)) place(page);
    return page;
  };
  const place = (page: Page): void => {
    placed.add(page);
    const folder = folderOf(page.path);
    const parent = pageOf(folders.get(folder) === page ? folderOf(folder) : folder);
    if (added.has(parent)) added.get(parent)?.push(page);
    else added.set(parent, [page]);
  };
  for (const page of pages) place(page);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const orderOf = ({ matter }: Page): number => matter.order ?? Number.MAX_VALUE;
  for (const [parent, children] of added) {
    children.sort((a, b) => orderOf(a) - orderOf(b) || compare(a.path, b.path));
    parent.children = [...parent.children, ...children];
  }
}
