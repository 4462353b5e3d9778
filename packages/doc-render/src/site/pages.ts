import type { IndexGroup } from "../content/indices.js";
import { keyIndexGroups } from "../content/key-index.js";
import { wantsContents } from "../content/listings.js";
import { escapeAttribute, escapeText } from "../html/builder/serialize.js";
import { hrefOf, type Renderer, State } from "../html/builder/state.js";
import { StringBuilder } from "../html/builder/string-builder.js";
import { type DocumentParts, documentWriter, manualTitle, unitTitle } from "../html/document.js";
import { indexElement } from "../html/handlers/indices.js";
import { innerNav } from "../html/handlers/parts.js";
import { renderContents, renderUnit } from "../html/units.js";
import { indexUnit, type Unit } from "../plan/survey.js";
import { Chrome } from "./chrome.js";
import { allFootnotes } from "./footnotes-page.js";
import { keyGroupLabel } from "./switchable-keys.js";

// No node's file has a dot before its extension, so these names are always free.
export const CONTENTS_PAGE = "site.contents.html";
export const KEYS_PAGE = "site.keys.html";
export const STYLESHEET = "site.css";
const CONTENT_ID = "site.content";

interface PageOptions {
  head?: string | undefined;
  navigation?: boolean | undefined;
  topUpUrl?: string | undefined;
}

interface Frame {
  title: string;
  before?: string;
  main: string;
  after?: string;
  aside?: string;
}

const generatedTitle = (title: string): string => `<h1 data-generated="">${escapeText(title)}</h1>`;

/** Writes the pages of a site. */
export class PageWriter {
  readonly title: string;
  readonly hasKeys: boolean;
  readonly hasContents: boolean;
  private readonly renderer: Renderer;
  private readonly options: PageOptions;
  private readonly write: (parts: DocumentParts) => string;
  private readonly head: string;
  private readonly header: string;
  /** The first unit of each page, in reading order, and where each is in that list. */
  private readonly order: Unit[];
  private readonly positions: Map<Unit, number>;

  constructor(renderer: Renderer, options: PageOptions) {
    const { head = "" } = options;
    const { found } = renderer.plan;
    this.renderer = renderer;
    this.options = options;
    this.write = documentWriter(renderer);
    this.title = manualTitle(renderer);
    this.hasKeys = found.keys.length > 0 || found.indexEntries.some(({ index }) => index === "ky");
    this.hasContents = wantsContents(renderer.plan);
    this.head = `<link rel="stylesheet" href="${STYLESHEET}">${head && "\n"}${head}`;
    this.header = this.writeHeader();
    // Nodes that share a page only because of their names' case are still read in their own turn.
    this.order = found.units.filter((unit, index) => unit.baseName !== found.units[index - 1]?.baseName);
    this.positions = new Map(this.order.map((unit, index) => [unit, index]));
  }

  /** The page of some nodes. */
  nodePage(units: readonly Unit[]): string {
    const { renderer } = this;
    const { navigation = true, topUpUrl } = this.options;
    const [unit = renderer.plan.found.units[0]] = units;
    const chrome = new Chrome(this.builderAt(unit));
    const position = this.positions.get(unit) ?? 0;
    const isTop = unit.node?.name === "Top" || !unit.node;
    let main = renderUnit(this.builderAt(unit), isTop ? this.contentsLink() : "");
    for (const other of units.slice(1)) main += renderUnit(this.builderAt(other));
    return this.page({
      title: unitTitle(unit, renderer),
      before: navigation ? chrome.pointerBar(topUpUrl) : "",
      main,
      after: navigation ? chrome.pager(this.order[position - 1], this.order[position + 1]) : "",
      aside: chrome.outline(units),
    });
  }

  contentsPage(): string {
    return this.page({
      title: this.renderer.plan.words.contents,
      main: renderContents(this.outsideBuilder(), "h1"),
    });
  }

  keysPage(): string {
    const h = this.outsideBuilder();
    const title = this.renderer.plan.words.keys;
    const label = (group: IndexGroup): string => h.viaHast(() => [keyGroupLabel(group, this.renderer)]);
    const index = indexElement(keyIndexGroups(this.renderer), "keys", h, label);
    return this.page({ title, main: generatedTitle(title) + index });
  }

  footnotesPage(): string {
    const title = this.renderer.plan.words.footnotes;
    return this.page({ title, main: generatedTitle(title) + allFootnotes(this.renderer) });
  }

  private builderAt(unit: Unit): StringBuilder {
    return new StringBuilder(new State(this.renderer, unit));
  }

  /** The builder for a page that belongs to no node. */
  private outsideBuilder(): StringBuilder {
    return new StringBuilder(new State(this.renderer, this.renderer.plan.found.units[0], ""));
  }

  /** It has the id that published links to the table of contents use. */
  private contentsLink(): string {
    if (!this.hasContents) return "";
    const h = this.outsideBuilder();
    const link = h.element("a", h.text(this.renderer.plan.words.contents), { href: CONTENTS_PAGE });
    return innerNav("contents-link", link, h, "SEC_Contents");
  }

  private writeHeader(): string {
    const { words, manual, found } = this.renderer.plan;
    const node = indexUnit(manual, found)?.node;
    const place = node && this.renderer.plan.placeOf(node.name);
    const link = (href: string, label: string, attributes: string): string =>
      `<a href="${escapeAttribute(href)}" ${attributes}>${escapeText(label)}</a>`;
    const links = [
      this.hasContents ? link(CONTENTS_PAGE, words.contents, 'rel="contents"') : "",
      place ? link(hrefOf(place, this.renderer), words.index, 'rel="index"') : "",
      this.hasKeys ? link(KEYS_PAGE, words.keys, 'class="keys-link"') : "",
    ];
    const home = link("index.html", this.title, 'class="site-title"');
    const skip = link(`#${CONTENT_ID}`, words.skipToContent, 'class="skip-link"');
    const nav = `<nav class="site-links" aria-label="${escapeAttribute(this.title)}">${links.join("")}</nav>`;
    return `<header class="site-header">${skip}${home}${nav}</header>`;
  }

  private page({ title, before = "", main, after = "", aside = "" }: Frame): string {
    const column = `${before}\n<main>${main}</main>\n${after}`;
    return this.write({
      title: title === this.title ? title : `${title} · ${this.title}`,
      head: this.head,
      body: `${this.header}\n<div class="layout"><div class="page" id="${CONTENT_ID}">${column}</div>${aside}</div>`,
    });
  }
}
