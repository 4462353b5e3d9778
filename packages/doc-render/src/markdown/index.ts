export type { MarkdownFolder } from "./manual/folder.js";
export { type MarkdownOptions, parseMarkdown } from "./parse.js";
export { type RemarkKeysOptions, remarkKeys } from "./plugin.js";
