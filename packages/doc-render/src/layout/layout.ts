import type { Speller } from "@keybook/markup/internal";
import type { Footnote } from "@keybook/texinfo";
import type { FootnoteDefinition, Nodes, RootContent } from "mdast";
import type { Plan } from "../plan/plan.js";
import type { Unit } from "../plan/survey.js";
import type { Words } from "../plan/words.js";
import { Filler } from "./filler.js";
import { changed, type Font, PLAIN_FONT } from "./font.js";
import { Keeper } from "./keeper.js";
import type { Look } from "./look.js";
import type { Setter, Shape } from "./setter.js";
import { lineText, Sheet } from "./sheet.js";

/** However deep a block is indented, this many columns are left for it. */
const MIN_WIDTH = 10;

/** Words that no look changes: they have no dash, no quotation mark and no other space. */
const PLAIN_WORDS = /^\w+(?:[ -]\w+)*$/;

/** What is the same for every node of an output. */
export interface Typesetting {
  plan: Plan;
  speller: Speller;
  look: Look;
}

/** What holds for the blocks in a list, an example or the like. */
export interface Frame {
  indent: number;
  width: number;
  mode: Shape["mode"];
  /** Whether it is the node itself, whose paragraphs may be indented. */
  isOutermost: boolean;
  /** Whether blocks follow each other without blank lines, unless the source's are followed. */
  isTight: boolean;
  isInTable: boolean;
}

type AnyHandler = (node: RootContent, layout: Layout, next?: RootContent) => void;

/**
 * The laying out of one node. Handlers walk the manual's tree through `flow` for blocks and `phrasing` for running
 * text. Running text goes through a setter, which `run` opens, onto the sheet.
 */
export class Layout implements Typesetting {
  readonly plan: Plan;
  readonly speller: Speller;
  readonly look: Look;
  readonly unit: Unit;
  sheet: Sheet;
  settings: ReadonlyMap<string, string>;
  frame: Frame;
  font: Font = PLAIN_FONT;
  /** Whether a block has been shown since the last heading. */
  followsBlock = false;
  /** The footnotes met so far, with their numbers. */
  readonly notes: Map<Footnote | FootnoteDefinition, number> = new Map();
  private open: Setter | undefined = undefined;

  constructor({ plan, speller, look }: Typesetting, unit: Unit, width: number) {
    this.plan = plan;
    this.speller = speller;
    this.look = look;
    this.unit = unit;
    this.sheet = new Sheet(look.hasInk);
    this.settings = unit.settings;
    this.frame = { indent: 0, width, mode: "filled", isOutermost: true, isTight: false, isInTable: false };
  }

  /** Where running text goes. Text that stands between blocks gets a setter here, which `flow` finishes. */
  get setter(): Setter {
    this.open ??= this.createSetter({});
    return this.open;
  }

  /** The words to add, in the language that is in force here. */
  get words(): Words {
    return this.plan.wordsAt(this.settings);
  }

  /** Lays out blocks, with blank lines between them. */
  flow(nodes: readonly RootContent[]): void {
    const { sheet, look, frame } = this;
    for (const node of nodes) {
      if (look.followsMakeinfo) this.blankLines(node.blankLinesBefore);
      const before = sheet.lines.length;
      this.visit(node, undefined);
      this.open?.finish();
      this.open = undefined;
      if (sheet.lines.length > before) {
        this.followsBlock = node.type !== "heading";
        const leadsOn = node.type === "term" || node.type === "definitionLine";
        if (!look.followsMakeinfo && !frame.isTight && !leadsOn) sheet.wantsBlankLine = true;
      }
      if (look.followsMakeinfo) this.blankLines(node.blankLinesAfter);
    }
  }

  /** Follows the blank lines of the source. Only where lines are kept do several stay several. */
  blankLines(count = 0): void {
    if (count === 0) return;
    if (this.frame.mode === "kept") for (let done = 0; done < count; done++) this.sheet.newLine();
    else if (this.sheet.isAtLineStart) this.sheet.blankLine();
    else this.sheet.newLine();
  }

  /** Lays out running text, with `font` added to the one in force. */
  phrasing(nodes: readonly RootContent[], font?: Partial<Font>): void {
    const outer = this.font;
    if (font) this.font = changed(outer, font);
    for (let index = 0; index < nodes.length; index++) {
      this.visit(nodes[index] as RootContent, index + 1 < nodes.length ? nodes[index + 1] : undefined);
    }
    this.font = outer;
  }

  /** Adds text as it stands. */
  write(text: string, font?: Partial<Font>): void {
    this.setter.write(this.look.clean(text), font ? changed(this.font, font) : this.font);
  }

  /** Makes lines of the running text that `write` adds. */
  run(shape: Partial<Shape>, write: () => void): void {
    const outer = this.open;
    const setter = this.createSetter(shape);
    this.open = setter;
    write();
    setter.finish();
    this.open = outer;
  }

  /** Calls `layOut` in a frame inside the present one. */
  within(frame: Partial<Frame>, layOut: () => void, font?: Partial<Font>): void {
    const outer = { frame: this.frame, font: this.font };
    this.frame = { ...outer.frame, isOutermost: false, ...frame };
    if (font) this.font = changed(outer.font, font);
    layOut();
    this.frame = outer.frame;
    this.font = outer.font;
  }

  /** Calls `layOut` on a sheet of its own, for lines that are to be measured before they are placed. */
  apart(frame: Partial<Frame>, layOut: () => void): Sheet {
    const { sheet, open } = this;
    const inner = new Sheet(sheet.hasInk);
    this.sheet = inner;
    this.open = undefined;
    this.within({ indent: 0, ...frame }, layOut);
    this.sheet = sheet;
    this.open = open;
    return inner.finish();
  }

  /** Running text as one line. */
  textOf(nodes: readonly RootContent[], font?: Partial<Font>): string {
    const [first] = nodes;
    // Most names and index entries are a few plain words, which need no sheet of their own.
    if (nodes.length === 1 && first?.type === "text" && PLAIN_WORDS.test(first.value)) return first.value;
    const outer = this.font;
    this.font = { ...PLAIN_FONT, isCopy: true };
    const { lines } = this.apart({ width: Infinity, mode: "filled" }, () => {
      this.run({ sentenceGap: " " }, () => this.phrasing(nodes, font));
    });
    this.font = outer;
    return lines.map(lineText).join(" ");
  }

  /** Notes that a node's place is here. */
  mark(node: Nodes): void {
    if (this.font.isCopy) return;
    const isInParagraph = this.look.followsMakeinfo && node.endsParagraph && !this.open;
    if (isInParagraph) this.sheet.markLast(node);
    else this.sheet.mark(node);
  }

  private visit(node: RootContent, next: RootContent | undefined): void {
    const handler = this.look.handlers[node.type] as AnyHandler | undefined;
    handler?.(node, this, next);
  }

  private createSetter(shape: Partial<Shape>): Setter {
    const { frame, look } = this;
    const indent = shape.indent ?? frame.indent;
    const usualGap = this.settings.get("frenchspacing") === "on" ? " " : look.sentenceGap;
    const mode = shape.mode ?? frame.mode;
    return new (mode === "kept" ? Keeper : Filler)(this.sheet, {
      mode,
      firstIndent: shape.firstIndent ?? indent,
      indent,
      width: shape.width ?? (indent > 0 ? Math.max(frame.width, indent + MIN_WIDTH) : frame.width),
      sentenceGap: shape.sentenceGap ?? usualGap,
      expandsTabs: look.expandsTabs,
    });
  }
}
