import type { NotationName } from "@keybook/core";
import { renderHtml } from "@keybook/doc-render";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import { parseTexinfo } from "@keybook/texinfo";
import { fromHtml } from "hast-util-from-html";
import { select } from "hast-util-select";
import { toString as textOf } from "hast-util-to-string";
import type { Suite } from "../answer.js";

interface Markup {
  readonly format: "texinfo" | "markdown";
  readonly source: string;
  readonly notation: NotationName;
}

const parsers = { texinfo: parseTexinfo, markdown: parseMarkdown };

export const operations: Suite["operations"] = {
  async markup({ format, source, notation }: Markup) {
    const { contents } = await renderHtml(parsers[format](source), { notation });
    const main = select("main", fromHtml(contents));
    return main && textOf(main).replace(/\s+/g, " ").trim();
  },
};
