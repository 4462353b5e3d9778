import { textOf, walkInScope } from "@keybook/markup/internal";
import type { DefinitionBlock, DescriptionItem, Manual } from "@keybook/texinfo";
import type { Heading, ListItem, Nodes, Root, Table } from "mdast";
import { asItems, asTerm, isKeysAlone, joinPresses, labelled } from "./layouts.js";
import { lineOf } from "./line.js";
import { platformsOfHeading } from "./platforms.js";
import type { Block, Line, Page, Passage, Section } from "./types.js";

const RUNNING_TEXT: ReadonlySet<string> = new Set(["paragraph", "preformatted", "heading", "term", "line"]);

const NAMING: ReadonlySet<string> = new Set(["inlineCode", "strong", "emphasis"]);

const mayHaveKeys = (line: Line): boolean =>
  line.some((token) => token.type === "mention" || (token.type === "phrase" && token.asKeys));

const firstParagraph = (nodes: readonly Nodes[]): Nodes | undefined =>
  nodes.find(({ type }) => type === "paragraph");

/** Whether there is anything in a node that could be a command's name. It spares most paragraphs a close reading. */
const mayName = (node: Nodes): boolean =>
  NAMING.has(node.type) ||
  (node.type === "text" && /[("“][\w.:-]+[-_.:]/.test(node.value)) ||
  ("children" in node && node.children.some(mayName));

/** Gathers the passages of a tree, as its nodes are shown to it in source order. */
class Gatherer {
  private blocks: Block[] = [];
  private headings: Heading[] = [];
  private section: Section = { headings: [] };
  private map: string | undefined;
  private panel: string | undefined;
  /** The block for the paragraphs of this section. */
  private prose: Block | undefined;
  /** The block for those of them that are items of a list. */
  private items: Block | undefined;
  /** The block for those of them that are terms, and the last of these while nothing has followed it. */
  private terms: Block | undefined;
  private undescribed: (Passage & { type: "entry" }) | undefined;
  /** The nodes whose text a row or an item has taken. */
  private readonly taken = new Set<Nodes>();
  private readonly needsNames: boolean;
  private readonly onPage: (blocks: Block[]) => void;

  constructor(needsNames: boolean, onPage: (blocks: Block[]) => void) {
    this.onPage = onPage;
    this.needsNames = needsNames;
  }

  visit(node: Nodes, map: string | undefined, panel: string | undefined): void {
    if (map !== this.map || panel !== this.panel) this.endBlocks();
    this.map = map;
    this.panel = panel;
    if (node.type === "nodeStart") this.startPage();
    else if (node.type === "heading") this.startSection(node);
    if (node.type === "table" || node.type === "list") this.undescribed = undefined;
    if (node.type === "table") this.table(node);
    else if (node.type === "descriptionList") this.list(node.children.map((item) => this.entry(item)));
    else if (node.type === "list") {
      if (!this.taken.has(node)) this.list(node.children.map((item) => this.item(item)));
    } else if (node.type === "definitionBlock") this.definition(node);
    else if (RUNNING_TEXT.has(node.type) && !this.taken.has(node) && (!this.needsNames || mayName(node)))
      this.runningText(node);
    else if (node.type === "code") this.describe([{ type: "words", text: node.value }]);
  }

  /** A paragraph that has nothing but keys is a term, which the next one describes. */
  private runningText(node: Nodes): void {
    const line = lineOf(node);
    const term = node.type === "paragraph" && !this.needsNames && asTerm(line, this.terms !== undefined);
    const items =
      node.type === "paragraph" && !term && !this.undescribed && !this.needsNames && asItems(line);
    if (items) {
      this.items ??= this.addBlock("list", []);
      for (const item of items.filter(mayHaveKeys))
        this.items.passages.push({ type: "listItem", line: item });
    } else if (term) {
      this.terms ??= this.addBlock("list", []);
      this.undescribed = { type: "entry", node, terms: [term], line: [] };
      this.terms.passages.push(this.undescribed);
    } else if (node.type !== "paragraph" || !this.describe(line)) this.addProse({ type: "paragraph", line });
  }

  private describe(line: Line): boolean {
    const entry = this.undescribed;
    this.undescribed = undefined;
    if (entry) entry.line = line;
    return entry !== undefined;
  }

  private endBlocks(): void {
    this.prose = this.items = this.terms = this.undescribed = undefined;
  }

  endPage(): void {
    if (this.blocks.length > 0) this.onPage(this.blocks);
    this.blocks = [];
    this.taken.clear();
  }

  private startPage(): void {
    this.endPage();
    this.headings = this.headings.filter(({ command }) => command);
    this.section = { headings: this.headings.map(textOf) };
    this.endBlocks();
  }

  private startSection(heading: Heading): void {
    this.headings = [...this.headings.filter(({ depth }) => depth < heading.depth), heading];
    this.section = { headings: this.headings.map(textOf) };
    this.endBlocks();
  }

  private take(node: Nodes | undefined): Line {
    if (!node) return [];
    this.taken.add(node);
    return lineOf(node);
  }

  private addBlock(type: Block["type"], passages: Passage[], columns: string[] = []): Block {
    const { section, map, panel = "" } = this;
    const platforms = [...section.headings, panel].map(platformsOfHeading).findLast(Boolean);
    const block: Block = { type, passages, columns, section, map, platforms };
    this.blocks.push(block);
    return block;
  }

  private addProse(passage: Passage & { line: Line }): void {
    if (!mayHaveKeys(passage.line)) return;
    this.prose ??= this.addBlock("prose", []);
    this.prose.passages.push(passage);
  }

  private list(items: (Passage & { line: Line })[]): void {
    const linesOf = (item: (typeof items)[number]): Line[] => [
      item.line,
      ...(item.type === "entry" ? item.terms : []),
    ];
    const passages = items.filter((item) => linesOf(item).some(mayHaveKeys));
    if (passages.length > 0) this.addBlock("list", passages);
  }

  /** An item that only has a label, with nothing but keys in the list beneath it, is about those keys. */
  private item(node: ListItem): Passage & { line: Line } {
    const line = this.take(firstParagraph(node.children));
    const [, inner, more] = node.children;
    const items = inner?.type === "list" && !more && !mayHaveKeys(line) ? inner.children : [];
    const lines = items.map(({ children: [only, other] }) => (only && !other ? lineOf(only) : []));
    if (!inner || lines.length === 0 || !lines.every(isKeysAlone)) return { type: "listItem", line };
    for (const each of [inner, ...items.flatMap(({ children }) => children)]) this.taken.add(each);
    return { type: "listItem", line: labelled(line, lines) };
  }

  private entry(node: DescriptionItem): Passage & { type: "entry" } {
    const { children } = node;
    const terms = children.filter(({ type }) => type === "term").map((term) => this.take(term));
    return { type: "entry", node, terms, line: this.take(firstParagraph(children)) };
  }

  private definition({ children }: DefinitionBlock): void {
    const [line, second] = children.filter(({ type }) => type === "definitionLine");
    if (line?.type !== "definitionLine" || second) return;
    const name = line.children.find((part) => part.type === "argument" && part.name === "name");
    if (name)
      this.addProse({ type: "definition", name: textOf(name), line: this.take(firstParagraph(children)) });
  }

  private table({ children: rows, data }: Table): void {
    const columns = rows[0]?.header === false ? [] : (rows[0]?.children.map(textOf) ?? []);
    const lines = rows.map(({ children }) =>
      children.map((cell) => this.take(cell.type === "blockCell" ? (cell.children[0] ?? cell) : cell)),
    );
    // A heading such as "Key" or "Up" is no key. One that is marked as a key is a row in the heading's place.
    const [first = []] = lines;
    if (columns.length > 0 && !first.flat().some(({ type }) => type === "mention")) lines.shift();
    joinPresses(columns, lines);
    const passages = lines.map((cells): Passage => ({ type: "row", cells }));
    if (lines.some((cells) => cells.some(mayHaveKeys)))
      this.addBlock("table", passages, columns).isListing = data?.isListing;
  }
}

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
