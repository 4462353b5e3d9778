import type { RootContent } from "mdast";
import type { Plan } from "../plan/plan.js";
import { isCodeStyle, smarten } from "./punctuation.js";
import type { Speller } from "./speller.js";
import { argumentOf, referenceWording } from "./wording.js";

/** What it takes to know how something reads. */
export interface Reading {
  plan: Plan;
  speller: Speller;
  isLabel?: boolean;
}

const NO_SETTINGS: ReadonlyMap<string, string> = new Map();

/** The words of some content without markup, with keys in the chosen notation and a line for each block. */
export function plainText(
  nodes: readonly RootContent[],
  reading: Reading,
  smart: boolean = reading.plan.smart,
): string {
  let result = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent;
    if (node.type === "text") result += smart ? smarten(node.value) : node.value;
    else result += textOf(node, reading, smart);
  }
  return result;
}

/** As `plainText`, on one line and without footnotes: for titles and labels. */
export function plainLine(nodes: readonly RootContent[], reading: Reading, smart?: boolean): string {
  const shown = nodes.filter(({ type }) => type !== "footnote");
  return plainText(shown, reading, smart)
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}

function textOf(node: RootContent, reading: Reading, smart: boolean): string {
  switch (node.type) {
    case "inlineCode":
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
      return (
        before +
        plainText(
          [...label, ...after],
          { plan: reading.plan, speller: reading.speller, isLabel: true },
          smart,
        )
      );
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
