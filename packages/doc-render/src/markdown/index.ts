export { type RemarkKeysOptions, remarkKeys } from "@keybook/check/remark";
export { type MarkdownOptions, parseMarkdown } from "./parse.js";
export type { MarkdownFolder } from "./source/folder.js";
