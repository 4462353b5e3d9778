import type { Words } from "@keybook/doc-render";

/** The words that `words` in the configuration file may replace. */
export const WORD_NAMES: readonly (keyof Words)[] = [
  "See",
  "see",
  "seeAlso",
  "in",
  "on",
  "of",
  "appendix",
  "footnotes",
  "contents",
  "index",
  "keys",
  "next",
  "previous",
  "up",
  "back",
  "forward",
  "onThisPage",
  "function",
  "macro",
  "specialForm",
  "variable",
  "userOption",
  "instanceVariable",
  "method",
];
