import { type DefinitionLine, type Kbd, type Key, nameOf } from "@keybook/texinfo";
import type { Heading, Image, ImageReference, PhrasingContent } from "mdast";
import { smarten } from "../content/punctuation.js";
import { argumentOf, numberedTitle, text } from "../content/wording.js";
import { printable } from "../layout/characters.js";
import { CODE } from "../layout/font.js";
import { underlined } from "../layout/handlers/blocks.js";
import { drawingOf, writeDrawing } from "../layout/handlers/images.js";
import { SHARED_HANDLERS } from "../layout/handlers/index.js";
import { definitionLine } from "../layout/handlers/lists.js";
import { glyph, type Marking, marked, style } from "../layout/handlers/phrasing.js";
import type { Layout } from "../layout/layout.js";
import type { Look } from "../layout/look.js";
import type { RenderOptions } from "../plan/options.js";
import { LINK_HANDLERS } from "./links.js";
import { LISTING_HANDLERS } from "./listings.js";

const KEYS: Marking = { font: { ...CODE, style: "key", isUnbroken: true }, around: "single" };

function keys(node: Kbd | Key, layout: Layout): void {
  const spelled = layout.speller.toText(node);
  marked(KEYS, [text(layout.frame.mode === "kept" ? spelled : spelled.replace(/\s+/g, " "))], layout);
}

function heading(node: Heading, layout: Layout): void {
  layout.mark(node);
  if (node.command === "part") layout.run({}, () => layout.phrasing(node.children));
  else underlined(numberedTitle(node, layout.plan), node.depth, layout);
}

/** Parameters are in capitals, as `@var` is in the description. Lisp's `&rest` and its like are not parameters. */
function inCapitals(node: PhrasingContent): PhrasingContent {
  if (node.type !== "text" && nameOf([node]).startsWith("&")) return node;
  if (node.type !== "text") return { type: "style", command: "var", children: [node] };
  return text(
    node.value.replace(/&?[\p{L}\p{M}]+/gu, (word) => (word[0] === "&" ? word : word.toUpperCase())),
  );
}

function definition(line: DefinitionLine, layout: Layout): void {
  const parameters = argumentOf(line, "arguments");
  definitionLine(line, line.command.startsWith("deftype") ? parameters : parameters?.map(inCapitals), layout);
}

/** How plain text looks: evenly spaced, with real dashes and quotation marks, and references in words. */
export function textLook(readDrawing: RenderOptions["readDrawing"]): Look {
  function image(node: Image | ImageReference, layout: Layout): void {
    const drawing = layout.font.isCopy ? undefined : drawingOf(node, readDrawing);
    const url = node.type === "image" ? node.url : layout.unit.definitions?.get(node.identifier)?.url;
    if (drawing === undefined) layout.write(`[${node.alt || url}]`);
    else writeDrawing(printable(drawing), layout);
  }
  return {
    handlers: {
      ...SHARED_HANDLERS,
      ...LINK_HANDLERS,
      ...LISTING_HANDLERS,
      heading,
      style: (node, layout) =>
        node.command === "cite" ? layout.phrasing(node.children) : style(node, layout),
      definitionLine: definition,
      glyph: (node, layout) => glyph(node, node.command === "tie" ? " " : node.value, layout),
      kbd: keys,
      key: keys,
      image,
      imageReference: image,
    },
    followsMakeinfo: false,
    sentenceGap: " ",
    wrapsHeadings: true,
    expandsTabs: true,
    hasInk: true,
    quotes: { single: ["‘", "’"], double: ["“", "”"] },
    punctuate: smarten,
    clean: printable,
  };
}
