import type { Element } from "hast";
import type { Plan } from "../plan/plan.js";
import type { Formula } from "../plan/survey.js";
import { element } from "./builder/element.js";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** Plain TeX's commands that manuals use and Temml lacks. */
const MACROS = {
  "\\hbox": "\\text",
  "\\mit": "\\it",
  "\\sl": "\\it",
  "\\matrix": "\\begin{matrix}#1\\end{matrix}",
  "\\pmatrix": "\\begin{pmatrix}#1\\end{pmatrix}",
  "\\cases": "\\begin{cases}#1\\end{cases}",
  "\\eqalign": "\\begin{aligned}#1\\end{aligned}",
};

function decode(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|#x27);/g, (_, name: string) => ENTITIES[name] ?? "");
}

/** Reads Temml's output, which is well-formed and has only double-quoted attributes. */
function readMathMl(markup: string): Element | undefined {
  const root = element("div", []);
  const open = [root];
  for (const [, closing, tag, attributes = "", text = ""] of markup.matchAll(
    /<(\/?)([\w-]+)([^>]*)>|([^<]+)/g,
  )) {
    const siblings = open.at(-1)?.children;
    if (closing) open.pop();
    else if (!tag) siblings?.push({ type: "text", value: decode(text) });
    else {
      const child = element(tag, []);
      for (const [, name = "", value = ""] of attributes.matchAll(/([\w-]+)="([^"]*)"/g)) {
        if (name === "class") child.properties.className = value.split(" ");
        else child.properties[name] = decode(value);
      }
      siblings?.push(child);
      if (!attributes.endsWith("/")) open.push(child);
    }
  }
  return root.children.find((child) => child.type === "element");
}

/** In Texinfo `%` starts no comment, and `&` is only special in an alignment. */
function quoteSigns(tex: string): string {
  const signs = /\\(begin|cr|\\)/.test(tex) ? "%" : "%&#";
  return tex.replace(/\\.|[%&#]/gs, (match) => (signs.includes(match) ? `\\${match}` : match));
}

function parseErrorText(error: unknown): string {
  return String(error instanceof Error ? error.message : error)
    .trim()
    .replace(/ at (position|end).*/s, "");
}

function ownReason(tex: string): string {
  const sign = /(?<!\\)([_^])\s*([_^}&]|$)/.exec(tex)?.[1];
  return sign ? `"${sign}" must be followed by a character or a group in braces` : "it cannot be read as TeX";
}

/**
 * Turns a manual's formulas into MathML. One that cannot be read is left out of the result, with a warning.
 * The library is loaded only for a manual that has some.
 */
export async function typeset(plan: Plan): Promise<Map<Formula, Element>> {
  const result = new Map<Formula, Element>();
  if (plan.found.formulas.length === 0) return result;
  const { default: temml } = await import("temml");
  for (const formula of plan.found.formulas) {
    try {
      const options = { displayMode: formula.type === "math", throwOnError: true, macros: { ...MACROS } };
      const tex = plan.isTexinfo ? quoteSigns(formula.value) : formula.value;
      const math = readMathMl(temml.renderToString(tex, options));
      if (math) result.set(formula, math);
    } catch (error) {
      // Temml reports most mistakes, but trips over a `^` or `_` that has nothing to raise or lower.
      const reason = error instanceof TypeError ? ownReason(formula.value) : parseErrorText(error);
      plan.warn(formula, "bad-math", `This formula is shown as written: ${reason}`);
    }
  }
  return result;
}
