import type { Paragraph, PhrasingContent } from "mdast";
import type { Frame } from "./frame.js";
import type { Parser } from "./parser.js";
import { isMarker, trim } from "./phrasing.js";

/** Builds a paragraph or preformatted text. Index entries and anchors at its end belong to what follows. */
export function finishParagraph(parser: Parser, frame: Frame): void {
  const children = frame.phrasing;
  let end = children.length;
  while (end > 0 && isMarker(children[end - 1])) end--;
  const markers = end < children.length ? children.splice(end) : undefined;
  const position = parser.optionalSpan(frame);
  if (frame.mode !== "filled") {
    const isKeptLine = parser.keepsLayout && children.length > 0;
    dropFinalNewline(children);
    if (children.length > 0 || isKeptLine) parser.add({ type: "preformatted", children, position });
  } else if (trim(children).length > 0) {
    const paragraph: Paragraph = { type: "paragraph", children, position };
    if (frame.indent !== undefined) paragraph.indent = frame.indent;
    if (frame.leadingSpaces > 0) paragraph.leadingSpaces = frame.leadingSpaces;
    parser.add(paragraph);
    if (parser.keepsLayout) for (const marker of markers ?? []) marker.endsParagraph = true;
  }
  if (markers) parser.addAll(markers);
}

function dropFinalNewline(children: PhrasingContent[]): void {
  const last = children.at(-1);
  if (last?.type !== "text" || !last.value.endsWith("\n")) return;
  last.value = last.value.slice(0, -1);
  if (!last.value) children.pop();
}
