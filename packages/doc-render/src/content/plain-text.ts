import type { Speller } from "@keybook/markup/internal";
import type { RootContent } from "mdast";
import type { Plan } from "../plan/plan.js";
import { isCodeStyle, smarten } from "./punctuation.js";
import { argumentOf, referenceWording } from "./wording.js";

/** What it takes to know how something reads. */
export interface Reading {
  plan: Plan;
  speller: Speller;
  isLabel?: boolean;
}

const NO_SETTINGS: ReadonlyMap<string, string> = new Map();

const UNEVEN = /[^\S ]| {2}|^ | $/;

const isFootnote = ({ type }: RootContent): boolean => type === "footnote";

/** The words of some content without markup, with keys in the chosen notation and a line for each block. */
export function plainText(
  nodes: readonly RootContent[],
  reading: Reading,
  smart: boolean = reading.plan.smart,
): string {
  let result = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent;
    const { type } = node;
    if (type === "text") result += smart ? smarten(node.value) : node.value;
    else if (type === "inlineCode") result += node.value;
    else if (type === "paragraph") result += `${plainText(node.children, reading, smart)}\n`;
    else result += textOf(node, reading, smart);
  }
  return result;
}

/** As `plainText`, on one line and without footnotes: for titles and labels. */
export function plainLine(nodes: readonly RootContent[], reading: Reading, smart?: boolean): string {
  const shown = nodes.some(isFootnote) ? nodes.filter((node) => !isFootnote(node)) : nodes;
  const line = plainText(shown, reading, smart);
  return UNEVEN.test(line) ? line.replace(/\s{2,}|[^\S ]/g, " ").trim() : line;
}

function textOf(node: RootContent, reading: Reading, smart: boolean): string {
  switch (node.type) {
    case "glyph":
    case "inlineMath":
      return node.value;
    case "code":
    case "math":
      return `${node.value}\n`;
    case "style":
      return plainText(node.children, reading, smart && !isCodeStyle(node.command));
    case "emphasis":
    case "strong":
    case "delete":
    case "link":
    case "linkReference":
      return plainText(node.children, reading, smart);
    case "kbd":
    case "key":
      return reading.speller.toText(node);
    case "keyFor":
      return node.command;
    case "crossReference": {
      const { before, label, after } = referenceWording(
        node,
        reading.plan,
        NO_SETTINGS,
        reading.isLabel === true,
      );
      const inner = { plan: reading.plan, speller: reading.speller, isLabel: true };
      return before + plainText(label, inner, smart) + plainText(after, inner, smart);
    }
    case "abbreviation":
      return plainText(argumentOf(node, "text") ?? [], reading, smart);
    case "image":
    case "imageReference":
      return node.alt ?? "";
    case "break":
      return "\n";
    case "argument":
      return `${plainText(node.children, reading, false)} `;
    case "footnote":
      return ` ${plainText(node.children, reading, smart)}`;
    case "environment":
      return plainText(
        node.children,
        reading,
        smart && node.command !== "example" && node.command !== "lisp",
      );
    case "anchor":
    case "indexEntry":
    case "menu":
    case "nodeStart":
      return "";
    default:
      return "children" in node ? `${plainText(node.children, reading, smart)}\n` : "";
  }
}
