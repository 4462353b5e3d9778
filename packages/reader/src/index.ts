export { type ReaderOptions, readerFiles } from "./files.js";
export { type HeadOptions, readerHead } from "./head.js";
export type { KeySpeller, ReaderContentsEntry, ReaderPage, ReaderSite } from "./site.js";
