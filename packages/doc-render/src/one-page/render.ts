import type { Diagnostic, Manual } from "@keybook/texinfo";
import { StringBuilder } from "../html/builder/string-builder.js";
import { documentWriter, manualTitle } from "../html/document.js";
import type { DocumentOptions } from "../html/options.js";
import { prepareRenderer } from "../html/renderer.js";
import { STYLES } from "../html/stylesheet/index.js";
import { renderWhole } from "../html/units.js";
import type { ImageFile } from "../plan/options.js";
import { Plan } from "../plan/plan.js";

/** A manual as one HTML document. */
export interface HtmlOutput {
  contents: string;
  /** To be copied beside the document. */
  images: ImageFile[];
  diagnostics: Diagnostic[];
}

/** Renders a manual as one HTML page with its styles inside. */
export async function renderHtml(manual: Manual, options: DocumentOptions = {}): Promise<HtmlOutput> {
  const plan = new Plan(manual, options, "mono");
  const renderer = await prepareRenderer(plan, options.handlers);
  let main = "";
  for (const part of renderWhole(renderer, StringBuilder)) main += `${part}\n`;
  const contents = documentWriter(renderer)({
    title: manualTitle(renderer),
    head: `<style>${STYLES}</style>${options.head ?? ""}`,
    body: `<div class="layout"><div class="page"><main>${main}</main></div></div>`,
  });
  return { contents, images: plan.images.files, diagnostics: plan.diagnostics };
}
