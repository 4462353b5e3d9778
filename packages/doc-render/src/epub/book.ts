// A book is the site's HTML, made as hast so that it can be held to what e-book readers accept: `conform` keeps
// the elements and attributes that EPUB allows, `BookLinks` the links and images that stay inside the book, and
// `toXml` writes the result as XHTML.
import type { Manual } from "@keybook/texinfo";
import { strToU8, type Zippable, zipSync } from "fflate";
import type { ElementContent } from "hast";
import { HastBuilder } from "../html/builder/hast-builder.js";
import { type Renderer, State } from "../html/builder/state.js";
import { unitTitle } from "../html/document.js";
import { prepareRenderer } from "../html/renderer.js";
import { renderUnit } from "../html/units.js";
import { Plan } from "../plan/plan.js";
import { conform } from "./conform.js";
import { navigationPage, titlePage } from "./front-matter.js";
import { BookLinks } from "./links.js";
import { CONTAINER, PACKAGE_PATH, type Page, packageDocument, pageDocument, STYLESHEET } from "./package.js";
import type { EpubOptions, EpubOutput } from "./render.js";
import { STYLES } from "./styles.js";

/** The time of every file in the archive, so that it does not depend on the clock. Zip's times are local. */
const ARCHIVE_TIME = new Date(2000, 0, 1);

function chapters(renderer: Renderer): Page[] {
  return [...renderer.plan.files].map(([baseName, units]) => {
    const content = units.flatMap((unit): ElementContent[] =>
      renderUnit(new HastBuilder(new State(renderer, unit))),
    );
    return {
      path: baseName + renderer.extension,
      title: unitTitle(units[0] ?? renderer.plan.found.units[0], renderer),
      body: conform(content),
    };
  });
}

export async function writeBook(manual: Manual, options: EpubOptions): Promise<EpubOutput> {
  const plan = new Plan(manual, { ...options, numberFiles: true }, "chapter");
  const renderer = { ...(await prepareRenderer(plan, options.handlers)), extension: ".xhtml" };
  const body = chapters(renderer);
  // As on one page, the table of contents follows the Top node.
  const top = plan.found.units[0].node?.name === "Top" && body.length > 1 ? body.splice(0, 1) : [];
  const pages = [titlePage(renderer), ...top, navigationPage(renderer, body), ...body];
  const links = new BookLinks(pages, plan, options.readImage);
  for (const page of pages) links.repair(page);
  const files: Zippable = {
    // It must come first and uncompressed, so that programs know the format by the first bytes.
    mimetype: [strToU8("application/epub+zip"), { level: 0 }],
    "META-INF/container.xml": strToU8(CONTAINER),
    [PACKAGE_PATH]: strToU8(packageDocument(renderer, pages, links.images, options.modified ?? new Date())),
    [`EPUB/${STYLESHEET}`]: strToU8(STYLES),
  };
  for (const page of pages) files[`EPUB/${page.path}`] = strToU8(pageDocument(page, renderer));
  for (const { path, bytes } of links.images) files[`EPUB/${path}`] = bytes;
  return { contents: zipSync(files, { mtime: ARCHIVE_TIME }), diagnostics: plan.diagnostics };
}
