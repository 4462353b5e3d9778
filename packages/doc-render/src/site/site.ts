import type { Diagnostic, Manual } from "@keybook/texinfo";
import { plainText } from "../content/plain-text.js";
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
  unitTitle,
} from "./data.js";
import { footnotesPageName } from "./footnotes-page.js";
import { CONTENTS_PAGE, KEYS_PAGE, PageWriter, STYLESHEET } from "./pages.js";
import { findRedirects, redirectPage } from "./redirects.js";
import { type KeySpeller, spellingWith } from "./spelling.js";

export interface SiteOptions extends DocumentOptions, FolderOptions {
  /** More files for the site, such as those that `head` names. One named `site.css` replaces the stylesheet. */
  assets?: readonly OutputFile[] | undefined;
}

/** A page that has a part of the manual on it. */
export interface SitePage {
  path: string;
  /** With the section's number. */
  title: string;
  /** The names of the nodes on it: one, unless several share the file or the manual has none. */
  nodes: string[];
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

/** Plans a static site with a page for each node. */
export async function renderSite(manual: Manual, options: SiteOptions = {}): Promise<Site> {
  const plan = new Plan(manual, options, "node");
  const renderer = await prepareRenderer(plan, options.handlers);
  renderer.footnotesPage = footnotesPageName(plan);
  const writer = new PageWriter(renderer, options.head ?? "");
  const makers = new Map<string, () => string>([[STYLESHEET, () => STYLES]]);
  for (const [baseName, units] of plan.files) makers.set(`${baseName}.html`, () => writer.nodePage(units));
  if (writer.hasContents) makers.set(CONTENTS_PAGE, () => writer.contentsPage());
  if (renderer.footnotesPage) makers.set(renderer.footnotesPage, () => writer.footnotesPage());
  if (writer.hasKeys) makers.set(KEYS_PAGE, () => writer.keysPage());
  for (const [baseName, place] of await findRedirects(renderer, options.foldCase ?? false)) {
    makers.set(`${baseName}.html`, () => redirectPage(place, renderer));
  }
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
      const reading = spellingWith(renderer, spell);
      return [...plan.files].map(([baseName, units]) => ({
        path: `${baseName}.html`,
        title: units[0] ? unitTitle(units[0], reading) : writer.title,
        nodes: units.flatMap(({ node }) => node?.name ?? []),
        text: () => units.map(({ children }) => plainText(children, reading)).join(""),
        sections: () => units.flatMap((unit) => unitSections(unit, reading)),
      }));
    },
    contents: (spell) => siteContents(spellingWith(renderer, spell)),
    indexEntries: (spell) => siteIndexEntries(spellingWith(renderer, spell)),
  };
}

function checkedPath(path: string): string {
  if (!/^[/\\]|:|(^|[/\\])\.\.([/\\]|$)/.test(path) && path) return path;
  throw new RangeError(`The path of an asset must be inside the site, and "${path}" is not`);
}
