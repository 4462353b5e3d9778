import type { Diagnostic, Manual } from "@keybook/texinfo";
import { write } from "../html/direct/nodes.js";
import { documentWriter, manualTitle } from "../html/document.js";
import { typeset } from "../html/math.js";
import type { DocumentOptions } from "../html/options.js";
import { loadSerializer } from "../html/serialize.js";
import { STYLES } from "../html/stylesheet/index.js";
import { createRenderer, renderWhole } from "../html/units.js";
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
  plan.checkExternalReferences();
  const mathMl = await typeset(plan);
  const serialize = await loadSerializer(options);
  const direct = options.handlers ? undefined : write;
  const renderer = { ...createRenderer(plan, false, options.handlers), direct, mathMl };
  let main = "";
  for (const part of renderWhole(renderer)) main += `${serialize([part])}\n`;
  const contents = documentWriter(renderer)({
    title: manualTitle(renderer),
    head: `<style>${STYLES}</style>${options.head ?? ""}`,
    body: `<div class="layout"><div class="page"><main>${main}</main></div></div>`,
  });
  return { contents, images: plan.images.files, diagnostics: plan.diagnostics };
}
