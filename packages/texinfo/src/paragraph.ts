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
    dropFinalNewline(children);
    if (children.length > 0) parser.add({ type: "preformatted", children, position });
  } else if (trim(children).length > 0) {
    const paragraph: Paragraph = { type: "paragraph", children, position };
    if (parser.indentNext !== undefined && parser.frame.kind !== "note") {
      paragraph.indent = parser.indentNext;
      parser.indentNext = undefined;
    }
    parser.add(paragraph);
  }
  if (markers) parser.addAll(markers);
}

function dropFinalNewline(children: PhrasingContent[]): void {
  const last = children.at(-1);
  if (last?.type !== "text" || !last.value.endsWith("\n")) return;
  last.value = last.value.slice(0, -1);
  if (!last.value) children.pop();
}
