import { textOf } from "@keybook/markup/internal";
import type { DefinitionBlock, DescriptionItem } from "@keybook/texinfo";
import type { Heading, List, ListItem, Nodes, Table } from "mdast";
import { Blocks } from "./blocks.js";
import { roleOf } from "./headings.js";
import { asTerm, isKeysAlone, joinPresses, keysOfLabel, labelled, mayHaveKeys, words } from "./layouts.js";
import { lineOf } from "./line.js";
import { asItems } from "./loose-items.js";
import type { Block, Line, Passage } from "./types.js";

type Item = Passage & { line: Line };

const RUNNING_TEXT: ReadonlySet<string> = new Set(["paragraph", "preformatted", "heading", "term", "line"]);
const NAMING: ReadonlySet<string> = new Set(["inlineCode", "strong", "emphasis"]);

const firstParagraph = (nodes: readonly Nodes[]): Nodes | undefined =>
  nodes.find(({ type }) => type === "paragraph");

/** Whether there is anything in a node that could be a command's name. It spares most paragraphs a close reading. */
const mayName = (node: Nodes): boolean =>
  NAMING.has(node.type) ||
  (node.type === "text" && /[("“][\w.:-]+[-_.:]/.test(node.value)) ||
  ("children" in node && node.children.some(mayName));

/** Gathers the passages of a tree, as its nodes are shown to it in source order. */
export class Gatherer {
  private readonly blocks = new Blocks();
  /** The last term, while nothing has followed it. */
  private undescribed: (Passage & { type: "entry" }) | undefined;
  /** The section's heading, if keys that have no words of their own may be for that. */
  private title: Line | undefined;
  /** Whether nothing has come since the heading, and the term that came first, if one did. */
  private isAtStart = false;
  private firstTerm: (Passage & { type: "entry" }) | undefined;
  /** The nodes whose text a row or an item has taken. */
  private readonly taken = new Set<Nodes>();
  private readonly needsNames: boolean;
  private readonly onPage: (blocks: Block[]) => void;

  constructor(needsNames: boolean, onPage: (blocks: Block[]) => void) {
    this.onPage = onPage;
    this.needsNames = needsNames;
  }

  visit(node: Nodes, map: string | undefined, panel: string | undefined): void {
    if (!this.blocks.isIn(map, panel)) {
      this.endSection();
      this.blocks.enter(map, panel);
    }
    if (node.type === "table" || node.type === "list") this.undescribed = undefined;
    if (node.type === "nodeStart") this.endPage();
    else if (node.type === "heading") this.heading(node);
    else if (node.type === "table") this.table(node);
    else if (node.type === "descriptionList") this.addList(node.children.map((item) => this.entry(item)));
    else if (node.type === "list") this.list(node);
    else if (node.type === "definitionBlock") this.definition(node);
    else if (RUNNING_TEXT.has(node.type) && !this.taken.has(node)) this.runningText(node);
    else if (node.type === "code") this.describe([words(node.value)]);
  }

  endPage(): void {
    this.endSection();
    const blocks = this.blocks.endPage();
    if (blocks.length > 0) this.onPage(blocks);
    this.taken.clear();
  }

  /** Keys that come straight after a heading are for that, unless they are the first of several terms. */
  private endSection(): void {
    const { firstTerm, blocks } = this;
    if (firstTerm && blocks.of("terms").length === 1) {
      blocks.of("terms").pop();
      this.giveToTitle(firstTerm.terms);
      this.addProse({ type: "paragraph", line: firstTerm.line });
    }
    this.undescribed = this.title = this.firstTerm = undefined;
  }

  private heading(node: Heading): void {
    this.endSection();
    this.blocks.startSection(node);
    if (this.needsNames) this.runningText(node);
    else this.readHeading(node);
  }

  private readHeading(node: Heading): void {
    const line = lineOf(node);
    const role = roleOf(line);
    this.isAtStart = true;
    if (role === "title") this.title = line;
    if (role === "keys") this.undescribed = { type: "entry", node, terms: [line], line: [] };
    if (role === "keys" || role === "item")
      this.blocks.ofSiblings().push(this.undescribed ?? { type: "listItem", line });
    else this.addProse({ type: "paragraph", line });
  }

  private giveToTitle(keys: readonly Line[]): void {
    if (this.title && keys.length > 0)
      this.blocks.ofSiblings().push({ type: "listItem", line: labelled(this.title, keys) });
  }

  private runningText(node: Nodes): void {
    if (this.needsNames && !mayName(node)) return;
    const line = lineOf(node);
    if (node.type !== "paragraph" || this.needsNames || !this.paragraph(node, line))
      this.addProse({ type: "paragraph", line });
    this.isAtStart = false;
  }

  /** Takes a paragraph that is no running text: the key of a heading, a term or its description, or items. */
  private paragraph(node: Nodes, line: Line): boolean {
    const { blocks } = this;
    const keys = this.title && keysOfLabel(line);
    const term = asTerm(line, blocks.has("terms"));
    if (keys) this.giveToTitle([keys]);
    else if (term) {
      this.undescribed = { type: "entry", node, terms: [term], line: [] };
      if (this.title && this.isAtStart) this.firstTerm = this.undescribed;
      blocks.of("terms").push(this.undescribed);
    } else if (!this.describe(line)) {
      const items = asItems(line);
      for (const item of items?.filter(mayHaveKeys) ?? [])
        blocks.of("items").push({ type: "listItem", line: item });
      return items !== undefined;
    }
    return true;
  }

  private describe(line: Line): boolean {
    const entry = this.undescribed;
    this.undescribed = undefined;
    if (entry) entry.line = line;
    return entry !== undefined;
  }

  private take(node: Nodes | undefined): Line {
    if (!node) return [];
    this.taken.add(node);
    return lineOf(node);
  }

  private addProse(passage: Item): void {
    if (mayHaveKeys(passage.line)) this.blocks.of("prose").push(passage);
  }

  private addList(items: Item[]): void {
    const linesOf = (item: Item): Line[] => [item.line, ...(item.type === "entry" ? item.terms : [])];
    const passages = items.filter((item) => linesOf(item).some(mayHaveKeys));
    if (passages.length > 0) this.blocks.add("list", passages);
  }

  private list(node: List): void {
    if (this.title && node.children.length <= 6) this.giveToTitle(this.takeKeys(node, false));
    this.addList(node.children.filter((item) => !this.taken.has(item)).map((item) => this.item(item)));
    this.isAtStart = false;
  }

  /** Takes the items that only give keys: after a label such as "Shortcut:", or with `orAlone`, if all do no more. */
  private takeKeys({ children: items }: List, orAlone: boolean): Line[] {
    const lines = items.map(({ children: [only, other] }) => (only && !other ? lineOf(only) : []));
    const areAlone = orAlone && lines.every(isKeysAlone);
    return items.flatMap((item, index) => {
      const line = lines[index] as Line;
      const keys = !this.taken.has(item) && (areAlone ? line : keysOfLabel(line));
      if (keys) for (const node of [item, ...item.children]) this.taken.add(node);
      return keys ? [keys] : [];
    });
  }

  /** An item may only have a label, with its keys in the list beneath it, or only keys, with their words beneath. */
  private item({ children }: ListItem): Item {
    const line = this.take(firstParagraph(children));
    const [, next] = children;
    const keys = next?.type === "list" && !mayHaveKeys(line) ? this.takeKeys(next, true) : [];
    if (keys.length > 0) return { type: "listItem", line: labelled(line, keys) };
    const beneath = next?.type === "list" ? next.children[0]?.children[0] : next;
    const description = beneath?.type === "paragraph" && asTerm(line, true) ? lineOf(beneath) : [];
    const isPlain = description.length > 0 && !description.some(({ type }) => type === "mention");
    const said = description.map(({ text }) => text).join("");
    return { type: "listItem", line: isPlain ? [...line, words(`: ${said}`)] : line };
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
      this.blocks.add("table", passages, columns).isListing = data?.isListing;
  }
}
