import { renderEpub, renderHtml, renderMarkdown } from "@keybook/doc-render";
import type { OUTPUT_FORMATS } from "../args/flags.js";
import { sourceDate } from "../input/source-date.js";
import { readSource } from "../output/stage.js";
import { assembleSite } from "../site/assemble.js";
import { withReader } from "../site/reader.js";
import { type Format, plannedDocument } from "./format.js";

/** What `build --to` can write. */
export const FORMATS: Readonly<Record<(typeof OUTPUT_FORMATS)[number], Format>> = {
  site: {
    type: "folder",
    conditionals: "html",
    defaultPath: (name) => `${name}_html`,
    plan: assembleSite,
  },
  html: {
    type: "file",
    conditionals: "html",
    defaultPath: (name) => `${name}.html`,
    plan: async (loaded, path) =>
      plannedDocument(path, await renderHtml(loaded.manual, withReader(loaded, { inline: true }))),
  },
  markdown: {
    type: "folder",
    conditionals: "html",
    defaultPath: (name) => `${name}_md`,
    async plan({ manual, renderOptions }, foldCase) {
      const { files, images, diagnostics } = await renderMarkdown(manual, { ...renderOptions, foldCase });
      return {
        *entries() {
          yield* files();
          yield* images;
        },
        diagnostics,
      };
    },
  },
  epub: {
    type: "file",
    conditionals: "epub",
    defaultPath: (name) => `${name}.epub`,
    async plan({ manual, renderOptions }, path) {
      const options = { ...renderOptions, readImage: readSource, modified: sourceDate() };
      return plannedDocument(path, await renderEpub(manual, options));
    },
  },
  text: {
    type: "file",
    conditionals: "plaintext",
    defaultPath: () => "-",
    plan: async (loaded, path) => (await import("./text.js")).planText(loaded, path),
  },
  info: {
    type: "file",
    conditionals: "info",
    defaultPath: (name) => `${name}.info`,
    plan: async (loaded, path) => (await import("./info.js")).planInfo(loaded, path),
  },
};
