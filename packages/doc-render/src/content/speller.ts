import { type Kbd, type Key, nameOf } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { PhrasingContent } from "mdast";
import { element, text } from "../html/element.js";
import type { RenderOptions } from "../options.js";

export interface Speller {
  toHast(node: Kbd | Key, all: (nodes: PhrasingContent[]) => ElementContent[]): ElementContent;
  toText(node: Kbd | Key): string;
}
export function createSpeller(_: RenderOptions["notation"]): Speller {
  return { toHast: (node) => element("kbd", [text(nameOf([node]))]), toText: (node) => nameOf([node]) };
}
