import type { Diagnostic, Manual } from "@keybook/texinfo";
import { write } from "../html/direct/nodes.js";
import { loadSerializer } from "../html/serialize.js";
import { createRenderer, renderWhole } from "../html/units.js";
import type { DocumentOptions, ImageFile } from "../options.js";
import { Plan } from "../plan/plan.js";
import { documentWriter, manualTitle } from "./document.js";
import { STYLES } from "./styles/index.js";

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
  plan.checkExternalReferences();
  await plan.typeset();
  const serialize = await loadSerializer(options);
  const direct = options.handlers ? undefined : write;
  const renderer = { ...createRenderer(plan, false, options.handlers), direct };
  let main = "";
  for (const part of renderWhole(renderer)) main += `${serialize([part])}\n`;
  const contents = documentWriter(renderer)({
    title: manualTitle(renderer),
    head: `<style>${STYLES}</style>${options.head ?? ""}`,
    body: `<div class="layout"><div class="page"><main>${main}</main></div></div>`,
  });
  return { contents, images: plan.images.files, diagnostics: plan.diagnostics };
}
