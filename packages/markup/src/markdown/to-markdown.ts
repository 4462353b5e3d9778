import { nameOf } from "@keybook/texinfo";
import type { PhrasingContent, RootContent } from "mdast";
import type { Handle, Options } from "mdast-util-to-markdown";
import { contentOf, labelOf } from "./html-keys.js";
import { parseMarkup } from "./markup-node.js";
import { writtenOf } from "./written.js";

function escaped(text: string): string {
  return text.replace(/[@{}]/g, "@$&");
}

function toTexinfo(nodes: readonly RootContent[]): string {
  return nodes.map(commandOf).join("");
}

function commandOf(node: RootContent): string {
  switch (node.type) {
    case "text":
      return escaped(node.value);
    case "kbd":
    case "key":
    case "strong":
      return `@${node.type}{${toTexinfo(node.children)}}`;
    case "emphasis":
      return `@emph{${toTexinfo(node.children)}}`;
    case "style":
      return `@${node.command}{${toTexinfo(node.children)}}`;
    case "inlineCode":
      return `@code{${escaped(node.value)}}`;
    case "glyph":
      return /^[a-z]/i.test(node.command) ? `@${node.command}{}` : `@${node.command}`;
    case "keyFor":
      return `@keyfor{${escaped(node.command)}}`;
    case "keyTable":
      return `@keytable{${escaped(node.map)}}`;
    case "keymapScope":
      return `@keymap{${escaped(node.map)}}`;
    default:
      return escaped(nameOf([node as PhrasingContent]));
  }
}

/** The markup as it was written, unless a plugin has changed the node since. */
function markupOf(node: RootContent): string {
  const markup = commandOf(node);
  const { source = markup } = writtenOf(node);
  const original = source === markup ? undefined : parseMarkup(source).node;
  return original && commandOf(original) === markup ? source : markup;
}

function htmlOf(node: RootContent): PhrasingContent[] | undefined {
  const { html } = writtenOf(node);
  if (!html || node.type !== "kbd") return undefined;
  return toTexinfo(contentOf(labelOf(html))) === toTexinfo(node.children) ? html : undefined;
}

const handle: Handle = (node: RootContent, _, state, info) => {
  const children = htmlOf(node);
  if (children) return state.containerPhrasing({ type: "paragraph", children }, info);
  // On a line of its own, a key such as `-` or `>` would start a block.
  const markup = markupOf(node).replace(/\s*\n\s*/g, " ");
  // Straight after a letter it would be read as an e-mail address.
  const gap = /[A-Za-z0-9]$/.test(info.before) ? "<!---->" : "";
  return gap + (state.stack.includes("tableCell") ? markup.replaceAll("|", "\\|") : markup);
};

/** Writes key nodes back as they were read, and escapes text that would be read as one. */
export function keysToMarkdown(): Options {
  const write = Object.assign((...call: Parameters<Handle>) => handle(...call), {
    peek: (node: RootContent): string => (htmlOf(node) ? "<" : "@"),
  });
  return {
    handlers: { kbd: write, key: write, keyFor: write, keyTable: write, keymapScope: write },
    unsafe: [{ character: "@", after: "(?:kbd|key(?:for|map|table)?)\\{", inConstruct: "phrasing" }],
  };
}
