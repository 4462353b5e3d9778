import type { Manual } from "@keybook/texinfo";
import type { Root as HastRoot } from "hast";
import type { Root } from "mdast";
import type { Plugin } from "unified";
import type { VFile } from "vfile";
import { HastBuilder } from "../html/builder/hast-builder.js";
import type { Renderer } from "../html/builder/state.js";
import { typeset } from "../html/math.js";
import type { HtmlOptions } from "../html/options.js";
import { createRenderer } from "../html/renderer.js";
import { renderWhole } from "../html/units.js";
import { Plan } from "../plan/plan.js";

function transform(tree: Root, file: VFile, options: HtmlOptions): HastRoot | Promise<HastRoot> {
  const manual: Manual | undefined = file.data.texinfo;
  if (!manual) file.fail("texinfoRehype needs the file that texinfoParse has read");
  const plan = new Plan({ ...manual, tree }, options, "mono");
  plan.checkExternalReferences();
  const finish = (mathMl: Renderer["mathMl"]): HastRoot => {
    for (const { file: path, line, column, rule, message } of plan.diagnostics) {
      file.message(message, { place: { line, column }, ruleId: rule, source: "keybook" }).file = path;
    }
    const renderer = { ...createRenderer(plan, options.handlers), mathMl };
    return { type: "root", children: [...renderWhole(renderer, HastBuilder)].flat() };
  };
  return plan.found.formulas.length > 0 ? typeset(plan).then(finish) : finish(new Map());
}

/**
 * Turns the tree of `texinfoParse` into hast: the content of one page, without a document around it.
 * It is asynchronous only for a manual that has mathematics.
 */
export const texinfoRehype: Plugin<[(HtmlOptions | undefined)?], Root, HastRoot> =
  (options = {}) =>
  (tree, file) =>
    transform(tree, file, options);
