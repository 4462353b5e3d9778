import type { Diagnostic, Manual } from "@keybook/texinfo";
import { plainText } from "../content/plain-text.js";
import { unitTitle } from "../html/document.js";
import type { DocumentOptions } from "../html/options.js";
import { prepareRenderer } from "../html/renderer.js";
import { STYLES } from "../html/stylesheet/index.js";
import type { FolderOptions, ImageFile, OutputFile } from "../plan/options.js";
import { Plan } from "../plan/plan.js";
import {
  type SiteContentsEntry,
  type SiteIndexEntry,
  type SiteSection,
  siteContents,
  siteIndexEntries,
  unitSections,
} from "./data.js";
import { footnotesPageName } from "./footnotes-page.js";
import { CONTENTS_PAGE, KEYS_PAGE, PageWriter, STYLESHEET } from "./pages.js";
import { findRedirects, isOwnPageButForCase, redirectPage } from "./redirects.js";
import { type KeySpeller, withKeysWrittenBy } from "./switchable-keys.js";

export interface SiteOptions extends DocumentOptions, FolderOptions {
  /** What gets a page of its own. Default: `node`. */
  split?: "node" | "section" | "chapter" | undefined;
  /** Whether pages have links to their neighbours above and below their content. Default: `true`. */
  navigation?: boolean | undefined;
  /** Whether there is a small file for each anchor and node that has no page, which leads to it. Default: `true`. */
  redirects?: boolean | undefined;
  /** Where the Top node's Up link leads, such as to a list of manuals. Default: it has none. */
  topUpUrl?: string | undefined;
  /** More files for the site, such as those that `head` names. One named `site.css` replaces the stylesheet. */
  assets?: readonly OutputFile[] | undefined;
}

/** A page that has a part of the manual on it. */
export interface SitePage {
  path: string;
  /** With the section's number. */
  title: string;
  /** The names of the nodes on it. */
  nodes: string[];
  /** The id of each of those nodes on the page. */
  ids: string[];
  /** Its words without markup, read from the tree without rendering the page. */
  text(): string;
  /** The same words, divided at its headings. */
  sections(): SiteSection[];
}

/** A site that is planned but not yet rendered: each file is made when it is asked for, and not kept. */
export interface Site {
  title: string;
  /** Every file but the images. */
  files(): Iterable<OutputFile>;
  /** The contents of one of those files, or `undefined` when the site has no such file. */
  file(path: string): string | undefined;
  images: ImageFile[];
  /** Complete from the start: rendering adds none. */
  diagnostics: Diagnostic[];
  /** In reading order. Here and below, `spell` writes the keys in place of the site's notation. */
  pages(spell?: KeySpeller): SitePage[];
  contents(spell?: KeySpeller): SiteContentsEntry[];
  /** The entries of all indices, printed or not, in source order. */
  indexEntries(spell?: KeySpeller): SiteIndexEntry[];
}

/** Plans a static site with a page for each node, section or chapter. */
export async function renderSite(manual: Manual, options: SiteOptions = {}): Promise<Site> {
  const plan = new Plan(manual, options, options.split ?? "node");
  const renderer = await prepareRenderer(plan, options.handlers);
  renderer.footnotesPage = footnotesPageName(plan);
  const writer = new PageWriter(renderer, options);
  const makers = new Map<string, () => string>([[STYLESHEET, () => STYLES]]);
  for (const [baseName, units] of plan.files) makers.set(`${baseName}.html`, () => writer.nodePage(units));
  if (writer.hasContents) makers.set(CONTENTS_PAGE, () => writer.contentsPage());
  if (renderer.footnotesPage) makers.set(renderer.footnotesPage, () => writer.footnotesPage());
  if (writer.hasKeys) makers.set(KEYS_PAGE, () => writer.keysPage());
  const redirects = options.redirects === false ? [] : await findRedirects(plan);
  for (const redirect of redirects) {
    const { baseName, place } = redirect;
    // Copied to a disk that folds case, a redirect would replace the very page that it leads to.
    const page = isOwnPageButForCase(redirect) ? makers.get(`${place.unit.baseName}.html`) : undefined;
    makers.set(`${baseName}.html`, page ?? (() => redirectPage(place, renderer)));
  }
  // Two files for one target, such as its former name and its present one, may replace each other.
  const apart = redirects.filter((redirect) => !isOwnPageButForCase(redirect) && !redirect.isFormer);
  plan.checkFileNames(
    ".html",
    apart.map(({ baseName, element }) => [baseName, element]),
  );
  const [first] = plan.found.units;
  if (![...plan.files.keys()].some((name) => (options.foldCase ? name.toLowerCase() : name) === "index")) {
    makers.set("index.html", () => redirectPage({ unit: first, id: "", heading: undefined }, renderer));
  }
  for (const { path, contents } of options.assets ?? []) makers.set(checkedPath(path), () => contents);
  return {
    title: writer.title,
    *files() {
      for (const [path, make] of makers) yield { path, contents: make() };
    },
    file: (path) => makers.get(path)?.(),
    images: plan.images.files,
    diagnostics: plan.diagnostics,
    pages(spell) {
      const reading = withKeysWrittenBy(renderer, spell);
      return [...plan.files].map(([baseName, units]) => ({
        path: `${baseName}.html`,
        title: units[0] ? unitTitle(units[0], reading) : writer.title,
        nodes: units.flatMap(({ node }) => node?.name ?? []),
        ids: units.flatMap(({ node }) => (node ? (plan.placeOf(node.name)?.id ?? "") : [])),
        text: () => units.map(({ children }) => plainText(children, reading)).join(""),
        sections: () => units.flatMap((unit) => unitSections(unit, reading)),
      }));
    },
    contents: (spell) => siteContents(withKeysWrittenBy(renderer, spell)),
    indexEntries: (spell) => siteIndexEntries(withKeysWrittenBy(renderer, spell)),
  };
}

function checkedPath(path: string): string {
  if (!/^[/\\]|:|(^|[/\\])\.\.([/\\]|$)/.test(path) && path) return path;
  throw new RangeError(`The path of an asset must be inside the site, and "${path}" is not`);
}
