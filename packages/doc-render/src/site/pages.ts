import type { ElementContent } from "hast";
import { keyIndexGroups } from "../content/key-index.js";
import type { Writer } from "../html/direct/nodes.js";
import { type DocumentParts, documentWriter, manualTitle } from "../html/document.js";
import { element, innerNav, text } from "../html/element.js";
import { indexElement } from "../html/handlers/generated.js";
import { escapeAttribute, escapeText, type Serializer } from "../html/serialize.js";
import { hrefOf, type Renderer, State } from "../html/state.js";
import { renderContents, renderUnit, wantsContents } from "../html/units.js";
import type { Unit } from "../plan/survey.js";
import { Chrome } from "./chrome.js";
import { unitTitle } from "./data.js";
import { allFootnotes } from "./footnotes-page.js";
import { keyGroupLabel } from "./spelling.js";

// No node's file has a dot before its extension, so these names are always free.
export const CONTENTS_PAGE = "site.contents.html";
export const KEYS_PAGE = "site.keys.html";
export const STYLESHEET = "site.css";
const CONTENT_ID = "site.content";

interface Frame {
  title: string;
  before?: string;
  main: ElementContent[];
  after?: string;
  aside?: string;
}

/** The unit that prints the most general index. */
function indexUnit({ plan }: Renderer): Unit | undefined {
  const { printedIndices } = plan.found;
  return (
    printedIndices.get(plan.manual.indices.get("cp")?.mergedInto ?? "cp") ?? [...printedIndices.values()][0]
  );
}

/** Writes the pages of a site. */
export class PageWriter {
  readonly title: string;
  readonly hasKeys: boolean;
  readonly hasContents: boolean;
  private readonly renderer: Renderer;
  private readonly serialize: Serializer;
  private readonly writer: Writer;
  private readonly write: (parts: DocumentParts) => string;
  private readonly head: string;
  private readonly header: string;
  private readonly positions: Map<Unit, number>;

  constructor(renderer: Renderer, serialize: Serializer, head: string) {
    const { found } = renderer.plan;
    this.renderer = renderer;
    this.serialize = serialize;
    this.writer = renderer.direct ?? ((nodes, state) => serialize(state.all(nodes)));
    this.write = documentWriter(renderer);
    this.title = manualTitle(renderer);
    this.hasKeys = found.keys.length > 0 || found.indexEntries.some(({ index }) => index === "ky");
    this.hasContents = wantsContents(renderer.plan);
    this.head = `<link rel="stylesheet" href="${STYLESHEET}">${head && "\n"}${head}`;
    this.header = this.writeHeader();
    this.positions = new Map(found.units.map((unit, index) => [unit, index]));
  }

  /** The page of a node, or of the several that share a file. */
  nodePage(units: readonly Unit[]): string {
    const { renderer } = this;
    const all = renderer.plan.found.units;
    const [unit = all[0]] = units;
    const chrome = new Chrome(new State(renderer, unit), this.writer);
    const position = this.positions.get(unit) ?? 0;
    const main = units.map((member) => renderUnit(renderer, member));
    if (unit.node?.name === "Top" || !unit.node) main[0]?.children.push(...this.contentsLink());
    return this.page({
      title: unitTitle(unit, renderer),
      before: chrome.pointerBar(),
      main,
      after: chrome.pager(all[position - 1], all[position + 1]),
      aside: chrome.outline(),
    });
  }

  contentsPage(): string {
    return this.page({
      title: this.renderer.plan.words.contents,
      main: renderContents(this.outsideState(), "h1"),
    });
  }

  keysPage(): string {
    const title = this.renderer.plan.words.keys;
    const index = indexElement(keyIndexGroups(this.renderer), "keys", this.outsideState(), {
      label: (group) => keyGroupLabel(group, this.renderer),
    });
    return this.page({ title, main: [element("h1", [text(title)], { dataGenerated: "" }), index] });
  }

  footnotesPage(): string {
    const title = this.renderer.plan.words.footnotes;
    const heading = element("h1", [text(title)], { dataGenerated: "" });
    return this.page({ title, main: [heading, ...allFootnotes(this.renderer)] });
  }

  /** The state for a page that belongs to no node. */
  private outsideState(): State {
    return new State(this.renderer, this.renderer.plan.found.units[0], "");
  }

  /** It has the id that published links to the table of contents use. */
  private contentsLink(): ElementContent[] {
    if (!this.hasContents) return [];
    const link = element("a", [text(this.renderer.plan.words.contents)], { href: CONTENTS_PAGE });
    return [innerNav("contents-link", [link], "SEC_Contents")];
  }

  private writeHeader(): string {
    const { words } = this.renderer.plan;
    const node = indexUnit(this.renderer)?.node;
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
    const column = `${before}\n<main>${this.serialize(main)}</main>\n${after}`;
    return this.write({
      title: title === this.title ? title : `${title} · ${this.title}`,
      head: this.head,
      body: `${this.header}\n<div class="layout"><div class="page" id="${CONTENT_ID}">${column}</div>${aside}</div>`,
    });
  }
}
