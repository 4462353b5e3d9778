import type { Key, Keys } from "@keybook/core";
import type { Stroke } from "../../mentions/strokes.js";
import type { Bindings } from "../bindings.js";

/** Keys as a page has them. */
export interface Written {
  text: string;
  strokes: readonly Stroke[];
}

/** A way in which right docs differ from the keymap. Each has one or two of these tests. */
export interface Allowance {
  name: string;
  /** How many of the first strokes may be no part of the command's key. */
  lead?(written: Written, bindings: Bindings): number;
  /** Whether the strokes from `start` on may be typed at the command that those before them run. */
  tail?(written: Written, start: number, bindings: Bindings): boolean;
  /** Keys that arrive in this one's place where it is not bound itself. */
  fallbacks?(key: Key, bindings: Bindings): Key[];
  /** Other keys that may be meant. */
  variants?(keys: Keys, bindings: Bindings): Keys[];
  /** Whether the keys only open a way to run a command by its name, and so are no key of it. */
  exempts?(written: Written, keys: Keys, bindings: Bindings): boolean;
}
