import type { Keys } from "@keybook/core";
import type { Entry } from "../typing/bindings.js";
import type { Reading } from "../typing/readings.js";

/** What some keys come to in one map, and how many of them it takes. */
export type Outcome = { length: number; map: string | undefined } & (
  | { type: "command"; command: string }
  | { type: "macro"; macro: Keys }
  | { type: "prefix" | "unbound" }
);

/** On what grounds a verdict was reached. */
interface Grounds {
  /** The shape in which the command is named, or `description` if it is only described. */
  shape: string;
  allowance?: string | undefined;
}

export interface Holds extends Grounds {
  type: "holds";
  command: string;
}

export interface Wrong extends Grounds {
  type: "wrong";
  rule: "wrong-key" | "unbound-key" | "moved-key";
  reading: Reading;
  /** The prefix that the page leaves unsaid. */
  prefix: Keys;
  outcome: Outcome;
  /** The command that the page means, if that is known. */
  command: string | undefined;
  /** Whether the page names a command that there is not. */
  isUnknown?: boolean;
  /** That command's keys, the best first. */
  real: Entry[];
  /** Whether it is certain that the key is what has to change. */
  isCertain: boolean;
}

export interface Unchecked {
  type: "unchecked";
  reason: string;
}

/** `none` is for text that turns out to be no key of any command, such as `M-x name`. */
export type Verdict = Holds | Wrong | Unchecked | { type: "none" };
