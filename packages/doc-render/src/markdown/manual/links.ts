import type { Diagnostic } from "@keybook/texinfo";
import type { Link, LinkReference, RootContent } from "mdast";
import { isRemote, MARKDOWN_EXTENSION, resolveUrl } from "../source/paths.js";
import { reporter } from "../source/report.js";
import type { Landmarks } from "./landmarks.js";
import type { Page } from "./pages.js";

/** The page that a path relative to the manual's folder names. */
export type Finder = (path: string) => Page | undefined;

/** What links can lead to. */
export interface Places {
  find: Finder;
  /** The name of the target for each fragment of a page. That of the empty fragment is the page's node. */
  fragments: Map<Page, Map<string, string>>;
  /** Everything in the folder; `undefined` for a lone file, whose neighbours are not known. */
  paths: ReadonlySet<string> | undefined;
  diagnostics: Diagnostic[];
  isPublic?: (path: string) => boolean;
}

/** A page answers to its file, to its folder, and to the names that sites give it. */
export function createFinder(pages: readonly Page[], folders: ReadonlyMap<string, Page>): Finder {
  const files = new Map(
    pages.flatMap((page) => [page.path, ...(page.formerPaths ?? [])].map((path) => [path, page])),
  );
  const byStem = (stem: string): Page | undefined => files.get(`${stem}.md`) ?? files.get(`${stem}.mdx`);
  return (path) => files.get(path) ?? byStem(path.replace(/\.html$/, "")) ?? folders.get(path);
}

/** The page of an address that is right only on another tool's site. */
function findOnSite(url: string, path: string, from: Page, find: Finder): Page | undefined {
  // There the manual is beneath a folder, as in `/docs/install`.
  if (url.startsWith("/")) return path.includes("/") ? find(path.slice(path.indexOf("/") + 1)) : undefined;
  // And each page is a folder, so its neighbour is `../install/`.
  if (!url.startsWith("../") || MARKDOWN_EXTENSION.test(path)) return undefined;
  return find(resolveUrl(url.slice(3), from.path).path);
}

function spelling(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Hints are costly, and after this many in one page they no longer help. */
const MAX_HINTS = 50;

/** Turns a page's links to pages and headings into cross-references, and reports those that lead nowhere. */
export function resolveLinks(page: Page, { links, definitions }: Landmarks, places: Places): void {
  const { find, fragments, paths, diagnostics } = places;
  let hints = 0;
  const hint = (wanted: string, names: Iterable<string>, show: (name: string) => string): string => {
    if (++hints > MAX_HINTS) return "";
    const [plain, all] = [spelling(wanted), [...names].filter(Boolean)];
    const near =
      all.find((name) => spelling(name) === plain) ??
      all.find((name) => plain && spelling(name).includes(plain));
    return near === undefined ? "" : `; did you mean "${show(near)}"?`;
  };
  const resolve = (node: Link | LinkReference): RootContent => {
    const url = node.type === "link" ? node.url : definitions.get(node.identifier)?.url;
    if (!url || isRemote(url)) return node;
    const { position, children, data } = node;
    // The link may be in a file that the page includes.
    const report = position?.file ? reporter(diagnostics, position.file) : page.report;
    const broken = (message: string): void => report("warning", position?.start, "broken-link", message);
    const { path, fragment } = resolveUrl(url, page.path);
    const target = find(path) ?? (paths?.has(path) ? undefined : findOnSite(url, path, page, find));
    const names = target && fragments.get(target);
    if (!names) {
      // An address from the root may be of the site that the manual is a part of.
      if (!paths || paths.has(path) || (url.startsWith("/") && !MARKDOWN_EXTENSION.test(path))) return node;
      if (/^\.\.(\/|$)/.test(path)) broken(`"${url}" is outside the manual's folder`);
      else broken(`There is no file "${path}"${hint(path.replace(/.*\//s, ""), paths, (name) => name)}`);
      return node;
    }
    const name = names.get(fragment) ?? names.get(fragment.toLowerCase());
    if (name === undefined && fragment.toLowerCase() !== "top")
      broken(
        `"${path}" has no heading or anchor "#${fragment}"${hint(fragment, names.keys(), (id) => `#${id}`)}`,
      );
    return {
      type: "crossReference",
      command: "link",
      node: name ?? names.get("") ?? "Top",
      children: children.length > 0 ? [{ type: "argument", name: "label", children }] : [],
      position,
      ...(data && { data }),
    };
  };
  for (const { node, parent, index } of links) parent.children[index] = resolve(node);
}

/** Makes the address of an image relative where it starts from the manual's folder, so that the image is copied. */
export function resolveImages(page: Page, { images }: Landmarks, { paths, isPublic }: Places): void {
  for (const image of images) {
    if (!image.url.startsWith("/") || isRemote(image.url)) continue;
    const { path } = resolveUrl(image.url, page.path);
    if (paths?.has(path) && !isPublic?.(path))
      image.url = "../".repeat(page.path.split("/").length - 1) + image.url.slice(1);
  }
}
