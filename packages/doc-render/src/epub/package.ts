// The documents of a book's archive, as the EPUB 3 specification names them.
import type { Line } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { PhrasingContent } from "mdast";
import { plainLine, type Reading } from "../content/plain-text.js";
import { languageTag, manualTitle } from "../html/document.js";
import { elementsWithin } from "./tree.js";
import { escapeXml, toXml } from "./xml.js";

/** A document of the book. Paths are from the folder of the package document. */
export interface Page {
  path: string;
  title: string;
  body: ElementContent[];
  isNavigation?: boolean;
}

export interface BookImage {
  path: string;
  mediaType: string;
  bytes: Uint8Array;
}

export const PACKAGE_PATH = "EPUB/book.opf";
export const STYLESHEET = "book.css";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export const CONTAINER: string = `${DECLARATION}
<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="${PACKAGE_PATH}" media-type="application/oebps-package+xml"/></rootfiles>
</container>
`;

/** The text of each `@author` or `@subtitle` of the title page. */
export function titlePageLines({ plan }: Reading, command: Line["command"]): PhrasingContent[][] {
  const { titlepage = [], documentinfo = [] } = plan.manual.metadata;
  return (titlepage.length > 0 ? titlepage : documentinfo).flatMap((node) =>
    node.type === "line" && node.command === command && node.children.length > 0 ? [node.children] : [],
  );
}

export function pageDocument({ title, body }: Page, { plan }: Reading): string {
  const language = escapeXml(languageTag(plan.found.language));
  return `${DECLARATION}
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="${language}" xml:lang="${language}">
<head><title>${escapeXml(title)}</title><link rel="stylesheet" type="text/css" href="${STYLESHEET}"/></head>
<body>${toXml(body)}</body>
</html>
`;
}

function pageItem({ path, body, isNavigation }: Page, index: number): string {
  const tags = new Set(elementsWithin(body).map(({ tagName }) => tagName));
  const needs = [isNavigation && "nav", tags.has("math") && "mathml", tags.has("svg") && "svg"].filter(
    Boolean,
  );
  const properties = needs.length > 0 ? ` properties="${needs.join(" ")}"` : "";
  return `<item id="page-${index}" href="${path}" media-type="application/xhtml+xml"${properties}/>`;
}

function metadataOf(reading: Reading, modified: Date): string[] {
  const { manual, found } = reading.plan;
  const title = manualTitle(reading);
  const language = languageTag(found.language);
  const tag = (name: string, value: string): string[] =>
    value ? [`<dc:${name}>${escapeXml(value)}</dc:${name}>`] : [];
  // Readers keep bookmarks by the identifier, so it stays the same from one edition to the next.
  const name = encodeURIComponent(title.replace(/\p{Cs}/gu, ""));
  return [
    `<dc:identifier id="id">urn:keybook:${escapeXml(language)}:${name}</dc:identifier>`,
    ...tag("title", title),
    ...tag("language", language),
    ...titlePageLines(reading, "author").flatMap((author) => tag("creator", plainLine(author, reading))),
    ...tag("description", plainLine(manual.metadata.documentdescription ?? [], reading)),
    `<meta property="dcterms:modified">${modified.toISOString().replace(/\.\d+/, "")}</meta>`,
  ];
}

/** What the book is, every file of it, and the order of its pages. */
export function packageDocument(
  reading: Reading,
  pages: readonly Page[],
  images: readonly BookImage[],
  modified: Date,
): string {
  return [
    DECLARATION,
    '<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">',
    '<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">',
    ...metadataOf(reading, modified),
    "</metadata>\n<manifest>",
    `<item id="styles" href="${STYLESHEET}" media-type="text/css"/>`,
    ...pages.map(pageItem),
    ...images.map(
      ({ path, mediaType }, index) => `<item id="image-${index}" href="${path}" media-type="${mediaType}"/>`,
    ),
    "</manifest>\n<spine>",
    ...pages.map((_, index) => `<itemref idref="page-${index}"/>`),
    "</spine>\n</package>\n",
  ].join("\n");
}
