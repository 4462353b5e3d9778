export { type EpubOptions, type EpubOutput, renderEpub } from "./epub/render.js";
export type { HandlerState, Handlers } from "./html/builder/user-handlers.js";
export type { DocumentOptions, HtmlOptions } from "./html/options.js";
export type { InfoFile } from "./info/files.js";
export type { InfoEncoding, InfoOptions } from "./info/options.js";
export { type InfoOutput, renderInfo } from "./info/render.js";
export type { TextLink, TextSpan } from "./layout/sheet.js";
export { type MarkdownOutput, type MarkdownOutputOptions, renderMarkdown } from "./markdown-output/render.js";
export { texinfoRehype } from "./one-page/plugin.js";
export { type HtmlOutput, renderHtml } from "./one-page/render.js";
export type { ImageFile, OutputFile, RenderOptions } from "./plan/options.js";
export type { Words } from "./plan/words.js";
export type { SiteContentsEntry, SiteIndexEntry, SiteSection } from "./site/data.js";
export { renderSite, type Site, type SiteOptions, type SitePage } from "./site/site.js";

export type { KeySpeller } from "./site/switchable-keys.js";
export {
  renderText,
  type TextNode,
  type TextOptions,
  type TextOutput,
  type TextPlace,
} from "./text/render.js";
