export { type RemarkKeysOptions, remarkKeys } from "@keybook/check/remark";
export type { MarkdownFolder } from "./manual/folder.js";
export { type MarkdownOptions, parseMarkdown } from "./parse.js";
