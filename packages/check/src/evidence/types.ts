import type { Keys } from "@keybook/core";
import type { Standing } from "../typing/standing.js";
import type { Claim } from "./claim.js";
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
