import type { Platform } from "@keybook/core";
import type { Block, Mention, Passage } from "../mentions/types.js";
import type { Capitals } from "../typing/capitals.js";
import type { Reader, Reading } from "../typing/readings.js";
import type { Stated } from "./types.js";

/** One key sequence of a page, with all that its surroundings say of it. */
export class Claim {
  readonly mentions: [Mention, ...Mention[]];
  /** The texts of the mentions, with spaces between. */
  text: string;
  capitals: Capitals;
  readonly passage: Passage;
  readonly block: Block;
  /** The index of its cell, if it heads a row. */
  column: number | undefined;
  /** Whether it is what its row or item is about, and not just named in the text. */
  isHead = false;
  /** Whether it is that, or follows a title in bold, so that its first text is about it alone. */
  isLabelled = false;
  /** Whether nothing but the keymap says that it is a key, as for `x` in code. */
  isGuess = false;
  /** Whether its sentence supposes or denies something, or is about binding keys or about another program. */
  isSupposed = false;
  /** Whether the reader is told to press it, or its sentence starts by saying what it does. */
  isInstruction = false;
  /** Whether it only shows how keys are written, after "e.g." or the like. */
  isExample = false;
  platforms: readonly Platform[] | undefined;
  /** The map that `@keymap` or a label gives. */
  map: string | undefined;
  /** A key may be given for several commands, each in a map of its own. */
  stated: Stated[] = [];
  /** The texts that describe this key, and one that also holds what describes its neighbours. */
  texts: string[] = [];
  context = "";
  private readonly reader: Reader;
  private read: readonly Reading[] | undefined;

  constructor(
    mention: Mention,
    capitals: Capitals,
    where: { reader: Reader; passage: Passage; block: Block },
  ) {
    this.mentions = [mention];
    this.text = mention.text;
    this.capitals = capitals;
    this.passage = where.passage;
    this.block = where.block;
    this.platforms = where.block.platforms;
    this.map = where.block.map;
    this.reader = where.reader;
  }

  /** The ways to read it, the likeliest first. They are worked out when first asked for. */
  get readings(): readonly Reading[] {
    this.read ??= this.reader.read(this.text, this.capitals);
    return this.read;
  }

  addReadings(more: readonly Reading[]): void {
    if (more.length > 0) this.read = [...this.readings, ...more];
  }

  /** Takes a mention for the next keys of the sequence. */
  extend(mention: Mention, capitals: Capitals): void {
    this.mentions.push(mention);
    this.text += ` ${mention.text}`;
    this.capitals = capitals;
    this.read = undefined;
  }
}
