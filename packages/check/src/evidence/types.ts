import type { Keys, Platform } from "@keybook/core";
import type { Block, Mention, Passage } from "../mentions/types.js";
import type { Reading } from "../typing/readings.js";
import type { Standing } from "../typing/standing.js";
import type { Description, Fit } from "./fit.js";
import type { Name } from "./names.js";

/** That the page names the command of a key outright. */
export interface Stated {
  /** It holds if the key runs any of these. The first is the one that the text most likely means. */
  names: readonly Name[];
  /** The name of the shape in which the key and the command stand. */
  shape: string;
  /** Whether they stand so close that nothing else can be meant. Only then is a key ever fixed. */
  isTight: boolean;
  /** The keys that are given for the command in the same breath, this one among them. */
  beside: readonly Claim[];
  /** Other keys that the command may be meant for. The claim also holds if one of them runs it. */
  rivals?: readonly Claim[];
  /** Whether the command is in parentheses that end a sentence, and so may be about the whole of it. */
  endsSentence?: boolean;
}

/** One key sequence of a page, with all that its surroundings say of it. */
export interface Claim {
  mentions: [Mention, ...Mention[]];
  /** The texts of the mentions, with spaces between. */
  text: string;
  readings: readonly Reading[];
  passage: Passage;
  block: Block;
  /** The index of its cell, if it heads a row. */
  column?: number;
  /** Whether it is what its row or item is about, and not just named in the text. */
  isHead: boolean;
  /** Whether it is that, or follows a title in bold, so that its first text is about it alone. */
  isLabelled: boolean;
  /** Whether nothing but the keymap says that it is a key, as for `x` in code. */
  isGuess: boolean;
  /** Whether its sentence supposes or denies something, or is about binding keys or about another program. */
  isSupposed: boolean;
  /** Whether the reader is told to press it, or its sentence starts by saying what it does. */
  isInstruction: boolean;
  /** Whether it only shows how keys are written, after "e.g." or the like. */
  isExample: boolean;
  platforms: readonly Platform[] | undefined;
  /** The map that `@keymap` or a label gives. */
  map: string | undefined;
  /** A key may be given for several commands, each in a map of its own. */
  stated: Stated[];
  /** The texts that describe this key, and one that also holds what describes its neighbours. */
  texts: string[];
  context: string;
}

/** A claim in the light of the keymaps and of its neighbours. */
export interface Evidence {
  claim: Claim;
  standing: Standing;
  /** The prefixes that its block leaves unsaid. */
  prefixes: readonly Keys[];
  descriptions: readonly Description[];
  /** Of the things that the key runs, the one that the text fits best. */
  own: Fit | undefined;
  /** Whether the text confirms that, by naming it or by fitting it well. */
  agrees: boolean;
  /** Whether its column is about another program or another preset. */
  isForeign?: boolean;
  /** The keys of its table, list or section, itself among them. */
  neighbours: readonly Evidence[];
  /** Those of its page. */
  page: readonly Evidence[];
}
