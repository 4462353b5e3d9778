import type { DisplayMath, InlineMath } from "@keybook/texinfo";
import type { Element } from "hast";
import { element } from "../html/element.js";

export type Formula = InlineMath | DisplayMath;

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** Plain TeX's commands that manuals use and Temml lacks. */
const MACROS = { "\\hbox": "\\text", "\\mit": "\\it", "\\sl": "\\it" };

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

/** Turns formulas into MathML. One that cannot be read is left out of the result, and reported. */
export async function typeset(
  formulas: readonly Formula[],
  isTexinfo: boolean,
  report: (formula: Formula, reason: string) => void,
): Promise<Map<Formula, Element>> {
  const { default: temml } = await import("temml");
  const result = new Map<Formula, Element>();
  for (const formula of formulas) {
    try {
      const options = { displayMode: formula.type === "math", throwOnError: true, macros: { ...MACROS } };
      const math = readMathMl(
        temml.renderToString(isTexinfo ? quoteSigns(formula.value) : formula.value, options),
      );
      if (math) result.set(formula, math);
    } catch (error) {
      report(
        formula,
        String(error instanceof Error ? error.message : error)
          .trim()
          .replace(/ at (position|end).*/s, ""),
      );
    }
  }
  return result;
}
