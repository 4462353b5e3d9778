import type { Image, ImageReference } from "mdast";
import type { RenderOptions } from "../../plan/options.js";
import type { Layout } from "../layout.js";

/** The drawing in characters that stands for an `@image`: the content of `NAME.txt`. */
export function drawingOf(
  node: Image | ImageReference,
  read: RenderOptions["readDrawing"],
): string | undefined {
  if (node.type !== "image" || node.extension === undefined) return undefined;
  return read?.(`${node.url}.txt`, node.position?.file)?.replace(/\r\n?/g, "\n").replace(/\n$/, "");
}

/** Adds a drawing to running text. One of several lines has them to itself. */
export function writeDrawing(drawing: string, layout: Layout): void {
  if (!drawing.includes("\n")) {
    layout.setter.attach(drawing, layout.font);
    return;
  }
  layout.setter.finish();
  layout.run({ mode: "kept" }, () => layout.setter.attach(drawing, layout.font));
}
