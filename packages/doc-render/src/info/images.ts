import type { Image, ImageReference } from "mdast";
import { printable } from "../layout/characters.js";
import { drawingOf, writeDrawing } from "../layout/handlers/images.js";
import type { Layout } from "../layout/layout.js";
import type { Context } from "./context.js";

/** A path that stays within the folder that it starts from. */
const INSIDE = /^(?![/\\]|.*:)(?!(.*[/\\])?\.\.[/\\])/;

/** The name of an image's picture, if there is such a file. */
function pictureOf(
  url: string,
  node: Image | ImageReference,
  { options, images }: Context,
): string | undefined {
  const extension = node.type === "image" ? node.extension : undefined;
  const endings =
    extension === undefined ? [""] : [...(extension ? [extension, `.${extension}`] : []), ".png", ".jpg"];
  for (const path of endings.map((ending) => url + ending)) {
    const source = options.findImage?.(path, node.position?.file);
    if (source === undefined) continue;
    if (INSIDE.test(path)) images.set(path, { path, source });
    return path;
  }
  return undefined;
}

function attribute(name: string, value: string | null | undefined): string {
  return value ? ` ${name}="${printable(value).replace(/["\\]/g, "\\$&")}"` : "";
}

/** Lays out an image: as a directive for readers that show pictures, or else as its drawing or its description. */
export function image(node: Image | ImageReference, layout: Layout, context: Context): void {
  const url = node.type === "image" ? node.url : (layout.unit.definitions?.get(node.identifier)?.url ?? "");
  const isTexinfo = node.type === "image" && node.extension !== undefined;
  const drawing = drawingOf(node, context.options.readDrawing);
  const picture = context.hasHeaders && !layout.font.isCopy ? pictureOf(url, node, context) : undefined;
  if (picture) {
    const attributes = attribute("src", picture) + attribute("alt", node.alt) + attribute("text", drawing);
    writeDrawing(`\0\b[image${attributes}\0\b]`, layout);
  } else if (drawing !== undefined) {
    writeDrawing(layout.look.clean(drawing), layout);
  } else {
    layout.write(`[${node.alt || url}]`, { isUnbroken: isTexinfo });
    if (!isTexinfo || node.alt || layout.font.isCopy || !context.options.readDrawing) return;
    layout.plan.warn(
      node,
      "missing-image",
      `There is no drawing "${url}.txt", and the image has no description`,
    );
  }
}
