import { textOf, writtenOf } from "@keybook/markup/internal";
import type { Nodes } from "mdast";
import { baseNamed } from "./key-words.js";
import { isHeld, readStrokes } from "./strokes.js";

/** The labels in HTML's `<kbd>` elements as the author typed them, with what joins them. */
function htmlText(parts: readonly { type: string; value: string }[]): string {
  const text = parts.map(({ type, value }, index) => {
    if (type === "text") return value;
    return /^<kbd/i.test(value) && /^<\/kbd/i.test(parts[index - 1]?.value ?? "") ? " " : "";
  });
  return text.join("");
}

/** What `@key` holds is one key, however it is called. */
function nameText(name: string): string {
  if (isHeld(name) || baseNamed(name) || !/^\p{L}[\p{L}\d -]+$/u.test(name)) return name;
  const [first] = readStrokes(name);
  return first?.type === "key" && first.modifiers.length > 0 ? name : `<${name}>`;
}

function addText(text: string, node: Nodes): string {
  if (node.type === "text" || node.type === "glyph") {
    return text + (node.type === "glyph" && node.command === "minus" ? "-" : node.value);
  }
  if (node.type === "key" && node.children.every(({ type }) => type === "text" || type === "glyph")) {
    const gap = /[^\s+/⌃⌥⇧⌘-]$/.test(text) ? " " : "";
    return text + gap + nameText(textOf(node).replace(/\s+/g, " "));
  }
  const isWrapper = node.type === "style" && /^(w|asis|t)$/.test(node.command);
  if (node.type === "kbd" || node.type === "key" || isWrapper || (node.type === "style" && text === "")) {
    return node.type === "style" && node.command === "var" ? `${text}…` : node.children.reduce(addText, text);
  }
  if (node.type === "inlineCode" && text === "") return node.value;
  // A remark on an item's line is not typed.
  const isRemark = node.type === "style" && node.command === "r" && /^\s*\(/.test(textOf(node));
  return isRemark ? text : `${text}…`;
}

/** What key markup tells the reader to type, as plain text. */
export function keyTextOf(node: Nodes): string {
  const { html } = writtenOf(node);
  const text = html ? htmlText(html) : addText("", node);
  // On the line of an `@item`, a command's name may follow in parentheses.
  return text
    .replace(/\s+/g, " ")
    .replace(/ \(…\)$/, "")
    .trim();
}
