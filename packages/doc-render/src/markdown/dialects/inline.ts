import { advance, joinHtmlKeys, pointAt, rewrite } from "@keybook/markup/internal";
import type { Code, Root, RootContent, Text } from "mdast";
import type { Position } from "unist";
import { boxNodes } from "./boxes.js";
import type { Warn } from "./markers.js";
import { chordOf, PLUS_KEYS } from "./plus-keys.js";

export interface InlineContext {
  source: string;
  warn: Warn;
  /** The text that a target names. It reports why there is none. */
  include(target: string, position: Position | undefined): string | undefined;
}

const INCLUDE = String.raw`\{\{ *#(?:rustdoc_)?include +(?<target>[^\s{}]+) *\}\}`;
/** A directive of mdBook, a shortcode of Hugo, or a tag of Jinja or Liquid. */
const TEMPLATE = String.raw`\{\{ *#\w[^{}\n]*\}\}|\{\{[<%][^{}\n]+\}\}|\{%[^{}\n]+%\}`;
const IN_TEXT = new RegExp(`(?<keys>${PLUS_KEYS})|${INCLUDE}|${TEMPLATE}`, "g");
const IN_CODE = new RegExp(String.raw`\\?${INCLUDE}|^[ \t]*-+8<-+ +"(?<snippet>.+)"$`, "gm");

/** MkDocs's attributes after an image or a link, such as `{ width="300" .wide }`. */
const ATTRIBUTES = /^\{:? *(?:(?:[.#][\w-]+|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s"'{}]+))(?: +|(?=\})))+\}/;

/** Found in every text that has any of this syntax. */
const SIGNS = /\+\+[\w"]|\{[{%]|8<-|[)\]]\{|(?:```|~~~)[^`~\n]{0,200}[,{[=]/;

function keysNode(chord: string, position: Position): RootContent[] {
  const { start, end } = position;
  return joinHtmlKeys([
    { type: "html", value: "<kbd>", position: { start, end: advance(start, 2) } },
    { type: "text", value: chord, position: { start: advance(start, 2), end: advance(end, -2) } },
    { type: "html", value: "</kbd>", position: { start: advance(end, -2), end } },
  ]);
}

function convertText(node: Text, { source, warn, include }: InlineContext): RootContent[] {
  if (!node.position) return [node];
  const written = source.slice(0, node.position.end.offset);
  const nodes: RootContent[] = [];
  /** How much of the value has become nodes, and where the rest starts in the file. */
  let [done, rest] = [0, node.position.start];
  let searched = rest;
  for (const { 0: match, index, groups = {} } of node.value.matchAll(IN_TEXT)) {
    const offset = written.indexOf(match, searched.offset);
    // What has an escape within it is meant as text, and so is all that could then be taken for it.
    if (offset < 0) break;
    const start = pointAt(source, searched, offset);
    searched = pointAt(source, start, offset + match.length);
    if (source[offset - 1] === "\\") continue;
    const position = { start, end: searched };
    const chord = groups.keys && chordOf(match);
    const value = groups.target && include(groups.target, position)?.trim();
    if (groups.keys && !chord && match.slice(2, -2).includes("+"))
      warn(position, `${match} names an unknown key`);
    if (!groups.keys && !groups.target)
      warn(position, `${match} is for another tool, and is shown as it is written`);
    if (!chord && value === undefined) continue;
    if (index > done)
      nodes.push({
        type: "text",
        value: node.value.slice(done, index),
        position: { start: rest, end: start },
      });
    nodes.push(
      ...(chord ? keysNode(chord, position) : [{ type: "text" as const, value: value ?? "", position }]),
    );
    [done, rest] = [index + match.length, searched];
  }
  if (done < node.value.length)
    nodes.push({
      type: "text",
      value: node.value.slice(done),
      position: { start: rest, end: node.position.end },
    });
  return nodes;
}

function convertCode(node: Code, { include }: InlineContext): RootContent[] {
  let value = "";
  let done = 0;
  for (const { 0: match, index, groups } of node.value.matchAll(IN_CODE)) {
    const target = groups?.target ?? groups?.snippet ?? "";
    const text = match.startsWith("\\")
      ? match.slice(1)
      : include(target, node.position)?.replace(/\r?\n$/, "");
    value += node.value.slice(done, index) + (text ?? match);
    done = index + match.length;
  }
  node.value = value + node.value.slice(done);
  const info = `${node.lang ?? ""} ${node.meta ?? ""}`;
  // Options follow the language, as in `rust,ignore` and `js{1,3}`.
  node.lang &&= /^[^,{=]*(?=$|[,{])/.exec(node.lang)?.[0] || null;
  const [, , title, name] = /\btitle=(["'])(.+?)\1| \[([^\]]+)\]\s*$/.exec(info) ?? [];
  const label = title ?? name;
  return label ? boxNodes({ kind: "panel", label }, [], [node], node.position) : [node];
}

/** Moves a list of attributes from the start of a text to the image or link before it. */
function takeAttributes(text: Text, owner: RootContent | undefined, source: string): void {
  const list = owner && /^(image|link)/.test(owner.type) ? ATTRIBUTES.exec(text.value)?.[0] : undefined;
  if (!list || !text.position) return;
  text.value = text.value.slice(list.length);
  const { start, end } = text.position;
  text.position = { start: pointAt(source, start, (start.offset ?? 0) + list.length), end };
  if (owner?.type !== "image") return;
  for (const name of ["width", "height"] as const) {
    const size = new RegExp(`[ {:]${name}=["']?(\\d+%?)`).exec(list)?.[1];
    if (size) owner[name] = size;
  }
}

/** Converts other tools' syntax within text and blocks of code. */
export function convertInline(tree: Root, context: InlineContext): void {
  if (!SIGNS.test(context.source)) return;
  // A titled block of code is met again within its box.
  const seen = new Set<Code>();
  rewrite(tree, (children, parent) => {
    if (parent.type === "kbd" || parent.type === "key") return children;
    return children.flatMap((node, index) => {
      if (node.type === "code" && !seen.has(node)) {
        seen.add(node);
        return convertCode(node, context);
      }
      if (node.type !== "text") return node;
      takeAttributes(node, children[index - 1], context.source);
      return convertText(node, context);
    });
  });
}
