import { remembered, textOf } from "@keybook/markup/internal";
import type { Heading } from "mdast";
import { platformsOfHeading } from "./platforms.js";
import type { Block, Passage, Section } from "./types.js";

/** The groups that a section's paragraphs fall into: running text, items of a list, and terms with descriptions. */
type Kind = "prose" | "items" | "terms";

/** The blocks of the page that is being read, and where in the page the reading is. */
export class Blocks {
  private all: Block[] = [];
  private headings: Heading[] = [];
  private section: Section = { headings: [] };
  private map: string | undefined;
  private panel: string | undefined;
  private readonly open = new Map<Kind, Block>();
  /** By the heading above them, the blocks in which sections are the items. */
  private readonly ofSections = new Map<Heading | undefined, Block>();

  /** Whether the map and the tab are those of the blocks so far. */
  isIn(map: string | undefined, panel: string | undefined): boolean {
    return map === this.map && panel === this.panel;
  }

  enter(map: string | undefined, panel: string | undefined): void {
    this.map = map;
    this.panel = panel;
    this.open.clear();
    this.ofSections.clear();
  }

  startSection(heading: Heading): void {
    this.setHeadings([...this.headings.filter(({ depth }) => depth < heading.depth), heading]);
  }

  /** Gives the page's blocks. A Texinfo section may go on in the next page. */
  endPage(): Block[] {
    const blocks = this.all.filter(({ passages }) => passages.length > 0);
    this.all = [];
    this.ofSections.clear();
    this.setHeadings(this.headings.filter(({ command }) => command));
    return blocks;
  }

  private setHeadings(headings: Heading[]): void {
    this.headings = headings;
    this.section = { headings: headings.map(textOf) };
    this.open.clear();
  }

  add(type: Block["type"], passages: Passage[], columns: string[] = []): Block {
    const { section, map, panel = "" } = this;
    const platforms = [...section.headings, panel].map(platformsOfHeading).findLast(Boolean);
    const block: Block = { type, passages, columns, section, map, platforms };
    this.all.push(block);
    return block;
  }

  /** The passages of one kind in this section. */
  of(kind: Kind): Passage[] {
    return remembered(this.open, kind, () => this.add(kind === "prose" ? "prose" : "list", [])).passages;
  }

  has(kind: Kind): boolean {
    return this.open.has(kind);
  }

  /** The passages that stand for this section and its siblings. */
  ofSiblings(): Passage[] {
    return remembered(this.ofSections, this.headings.at(-2), () => this.add("list", [])).passages;
  }
}
