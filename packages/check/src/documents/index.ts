import type { Excess } from "@keybook/markup/internal";
import { type Manual, parseTexinfo } from "@keybook/texinfo";
import type { Root } from "mdast";
import { readAsciiDoc } from "./asciidoc.js";
import { readMarkdown } from "./markdown.js";
import { readOrg } from "./org.js";
import { readRst } from "./rst.js";

/** What a reader may need besides the text. */
export interface ReaderContext {
  path: string;
  parseMarkdown(text: string): Root | Excess;
}

/** A kind of document. Its reader gives mdast, with positions on keys, code and text. */
export interface DocumentFormat {
  name: string;
  extensions: readonly string[];
  read(text: string, context: ReaderContext): Root | Manual;
}

export const DOCUMENT_FORMATS: readonly DocumentFormat[] = [
  {
    name: "Markdown",
    extensions: ["md", "mdx", "markdown", "mdown", "mkd", "mdoc"],
    read: (text, { parseMarkdown }) => readMarkdown(text, parseMarkdown),
  },
  {
    name: "Texinfo",
    extensions: ["texi", "texinfo", "txi"],
    read: (text, { path }) => parseTexinfo(text, { file: path }),
  },
  { name: "Org", extensions: ["org"], read: readOrg },
  { name: "AsciiDoc", extensions: ["adoc", "asciidoc", "asc"], read: readAsciiDoc },
  { name: "reStructuredText", extensions: ["rst", "rest"], read: readRst },
];

export function formatOf(path: string): DocumentFormat | undefined {
  const extension = /\.([^./\\]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
  return DOCUMENT_FORMATS.find(({ extensions }) => extensions.includes(extension));
}
