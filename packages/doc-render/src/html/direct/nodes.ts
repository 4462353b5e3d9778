import type { RootContent } from "mdast";
import { serialize } from "../serialize.js";
import type { State } from "../state.js";
import { environment, heading, list, preformatted, table, termsAndDescriptions } from "./blocks.js";
import { menu, printedIndex } from "./generated.js";
import { crossReference, mark } from "./links.js";
import { keys, style, text } from "./phrasing.js";

/** Writes nodes as HTML. */
export type Writer = (nodes: readonly RootContent[], state: State) => string;

/**
 * Writes what the built-in handlers would make of `nodes`, without making hast.
 * Only the common types are written here; the rest go to their handlers. Tests hold the two ways equal.
 */
export function write(
  nodes: readonly RootContent[],
  state: State,
  start = 0,
  end: number = nodes.length,
): string {
  let html = "";
  for (let index = start; index < end; index++) {
    const node = nodes[index] as RootContent;
    const { type } = node;
    if (type === "text") html += text(node.value, state.smart);
    else if (type === "inlineCode" && !node.verbatim) html += `<code>${text(node.value, false)}</code>`;
    else if (type === "style") html += style(node, state);
    else if (type === "paragraph") html += `<p>${write(node.children, state)}</p>`;
    else html += writeOther(node, state) ?? serialize(state.all([node]));
  }
  return html;
}

function writeOther(node: RootContent, state: State): string | undefined {
  switch (node.type) {
    case "indexEntry":
    case "anchor":
      return mark(node, state);
    case "crossReference":
      return crossReference(node, state);
    case "definitionBlock":
      return `<dl class="definition">${termsAndDescriptions(node.children, state)}</dl>`;
    case "descriptionList":
      return `<dl class="terms">${write(node.children, state)}</dl>`;
    case "descriptionItem":
      return termsAndDescriptions(node.children, state);
    case "glyph":
      return node.value && node.command !== "/" && node.command !== "-" ? text(node.value, false) : undefined;
    case "environment":
      return environment(node, state);
    case "preformatted":
      return preformatted(node, state);
    case "kbd":
    case "key":
      return keys(node, state);
    case "emphasis":
      return `<em>${write(node.children, state)}</em>`;
    case "list":
      return list(node, state);
    case "listItem":
      return typeof node.checked === "boolean" ? undefined : `<li>${write(node.children, state)}</li>`;
    case "table":
      return table(node, state);
    case "tableCell":
    case "blockCell":
      return write(node.children, state);
    case "heading":
      return heading(node, state);
    case "nodeStart":
      return "";
    case "menu":
      return menu(node, state);
    case "placeholder":
      return node.command === "printindex" ? printedIndex(node.value, state) : undefined;
    default:
      return undefined;
  }
}

/** `State.code`, as HTML. */
export function writeCode(nodes: readonly RootContent[], state: State, isCode = true): string {
  const { smart } = state;
  state.smart = !isCode && state.plan.smart;
  const html = write(nodes, state);
  state.smart = smart;
  return html;
}

/** `State.copy`, as HTML. */
export function writeCopy(
  nodes: readonly RootContent[],
  state: State,
  isLabel: boolean,
  writer: Writer = write,
): string {
  const { isCopy, isInLink } = state;
  state.isCopy = true;
  state.isInLink = isInLink || isLabel;
  const html = writer(nodes, state);
  state.isCopy = isCopy;
  state.isInLink = isInLink;
  return html;
}
