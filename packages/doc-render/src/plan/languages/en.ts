/** The words that the renderer adds to a manual. */
export interface Words {
  /** Before `@xref`. */
  See: string;
  /** Before `@pxref`. */
  see: string;
  /** In an index, before `@seealso`. */
  seeAlso: string;
  /** Between a node and the book that it is in. */
  in: string;
  /** Between a category and a class: "Method on Window", "Instance Variable of Window". */
  on: string;
  of: string;
  appendix: string;
  footnotes: string;
  contents: string;
  index: string;
  keys: string;
  next: string;
  previous: string;
  up: string;
  /** The links to the pages before and after, in reading order. */
  back: string;
  forward: string;
  onThisPage: string;
  /** The link that lets the keyboard pass the header. */
  skipToContent: string;
  /** The categories that `@defun`, `@defmac`, `@defspec`, `@defvar` and their like imply. */
  function: string;
  macro: string;
  specialForm: string;
  variable: string;
  userOption: string;
  instanceVariable: string;
  method: string;
}

export const ENGLISH: Words = {
  See: "See",
  see: "see",
  seeAlso: "see also",
  in: "in",
  on: "on",
  of: "of",
  appendix: "Appendix",
  footnotes: "Footnotes",
  contents: "Contents",
  index: "Index",
  keys: "Keys",
  next: "Next",
  previous: "Previous",
  up: "Up",
  back: "Back",
  forward: "Continue",
  onThisPage: "On this page",
  skipToContent: "Skip to content",
  function: "Function",
  macro: "Macro",
  specialForm: "Special Form",
  variable: "Variable",
  userOption: "User Option",
  instanceVariable: "Instance Variable",
  method: "Method",
};
