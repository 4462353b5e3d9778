import type { PhrasingContent } from "mdast";
import { readExpandedWord } from "../expansion.js";
import { type Command, type CommandTable, commands, type Finish, type Frame } from "../frame.js";
import { argumentsOf, type Parser } from "../parser.js";
import { isMarker, nameOf, nodeNameOf, plainText, trim } from "../phrasing.js";
import { rawHtml } from "../raw-html.js";
import { readRawBlock } from "../raw-text.js";
import type { Environment, Float, Line } from "../tree.js";
import { expectBrace } from "./braces.js";
import { texOf } from "./styles.js";

const MAX_CLASSES = 100;

/** Reads the first line of a block, and then lets `begin` open the block itself with `openBlock`. */
export function blockCommand(begin: Finish, commas = 0, syntax?: Frame["syntax"]): Command["run"] {
  return (parser, name) => {
    parser.beginFlow();
    parser.openLine(name, begin, commas).syntax = syntax;
  };
}

/** Opens the block whose first line has just been read. */
export function openBlock(parser: Parser, line: Frame, finish: Finish): Frame {
  const block = parser.open("block", line.name, finish, line);
  if (block.mode === "menu") block.mode = "preformatted";
  return block;
}

/** Whether the last thing shown in the open block is of this type. */
export function follows({ nodes, frame }: Parser, type: "term" | "definitionLine"): boolean {
  let index = nodes.length - 1;
  while (index >= frame.base && isMarker(nodes[index])) index--;
  return index >= frame.base && nodes[index]?.type === type;
}

function addLabel(parser: Parser, line: Frame, children: PhrasingContent[]): void {
  if (children.length > 0)
    parser.add({ type: "line", command: "label", children, position: parser.span(line) });
}

function environmentOf(parser: Parser, frame: Frame): Environment {
  const command = frame.name.startsWith("small") ? frame.name.slice("small".length) : frame.name;
  const node: Environment = {
    type: "environment",
    command,
    children: frame.flow,
    position: parser.optionalSpan(frame),
  };
  if (command !== frame.name) node.small = true;
  return node;
}

function beginPreformatted(parser: Parser, line: Frame): void {
  const classes =
    line.earlier || line.phrasing.length > 0 ? argumentsOf(line).map(nameOf).filter(Boolean) : [];
  openBlock(parser, line, (_, frame) => {
    const node = environmentOf(parser, frame);
    if (classes.length > 0) node.classes = classes;
    parser.add(node);
  }).mode = "preformatted";
}

function beginEnvironment(parser: Parser, line: Frame): void {
  openBlock(parser, line, (_, frame) => parser.add(environmentOf(parser, frame)));
  addLabel(parser, line, trim(line.phrasing));
}

function beginQuotation(parser: Parser, line: Frame): void {
  openBlock(parser, line, (_, frame) => {
    const size = frame.name === "smallquotation" && { small: true };
    parser.add({ type: "blockquote", ...size, children: frame.flow, position: parser.span(frame) });
  });
  addLabel(parser, line, trim(line.phrasing));
}

function beginFloat(parser: Parser, line: Frame): void {
  const { collector } = parser;
  const [kind = [], label = []] = argumentsOf(line);
  const float: Float = { type: "float", kind: nameOf(kind), children: [], position: line.opening };
  const name = nodeNameOf(label);
  if (name && collector.addTarget(name, float, label)) {
    float.name = name;
    float.number = collector.outline.nextFloatNumber(float.kind);
  }
  collector.floats.push(float);
  openBlock(parser, line, (_, frame) => {
    parser.add(Object.assign(float, { children: frame.flow, position: parser.span(frame) }));
  });
}

function caption(parser: Parser, name: string): void {
  parser.beginFlow();
  if (parser.frame.name !== "float") parser.error("misplaced-command", `@${name} can only stand in @float`);
  if (!expectBrace(parser, name)) return;
  parser.lineIsBlank = false;
  parser.open("note", name, (_, frame) => {
    parser.add({
      type: "caption",
      short: name === "shortcaption",
      children: frame.flow,
      position: parser.span(frame),
    });
  }).mode = "filled";
}

function finishLine(parser: Parser, frame: Frame): void {
  const command = frame.name as Line["command"];
  const children = trim(frame.phrasing);
  if (command === "title") parser.collector.fallbackTitle ??= children;
  parser.add({ type: "line", command, children, position: parser.span(frame) });
}

function verbatim(parser: Parser, name: string): void {
  parser.beginFlow();
  parser.readRawLine();
  const value = readRawBlock(parser, name);
  parser.add({ type: "code", value, position: parser.here() });
}

function beginDisplayMath(parser: Parser, line: Frame): void {
  openBlock(parser, line, (_, frame) => {
    parser.add({ type: "math", value: texOf(frame.flow), position: parser.span(frame) });
  }).mode = "literal";
}

/** Adds output that is passed through as it stands. */
export function addRawOutput(parser: Parser, frame: Frame): void {
  const [content, position] = [frame.children ?? [], parser.span(frame)];
  if (parser.format === "html" || parser.format === "epub") parser.addAll(rawHtml(content, position));
  else parser.add({ type: "raw", format: parser.format, value: plainText(content), position });
}

/** A raw block does not end the paragraph that it stands in. */
function rawBlock(parser: Parser, name: string): void {
  parser.readRawLine();
  if (name !== (parser.format === "epub" ? "html" : parser.format)) readRawBlock(parser, name);
  else parser.open("block", name, finishRawBlock).mode = "literal";
}

function finishRawBlock(parser: Parser, frame: Frame): void {
  addRawOutput(parser, frame);
  if (!parser.frame.holdsFlow) parser.addText("\n");
}

/** The block or conditional that was opened last, or `""`. */
function innermostBlock({ frames, regions }: Parser): string {
  const region = regions.at(-1);
  const index = frames.findLastIndex(({ kind }) => kind === "block");
  return region && region.depth > index ? region.name : (frames[index]?.name ?? "");
}

function end(parser: Parser): void {
  parser.input.readSpaces();
  const written = readExpandedWord(parser, /^[a-z\d-]+/i);
  const name = written ? (parser.aliases.get(written) ?? written) : innermostBlock(parser);
  if (written) parser.expectLineEnd(`@end ${written}`);
  else parser.warnUnportable(`@end needs the name of a block${name && `, here @end ${name}`}`);
  const region = parser.regions.findLastIndex((open) => open.name === name);
  if (region >= 0) {
    if (name === "group" && parser.frame.mode === "filled") parser.beginFlow();
    parser.regions.splice(region, 1);
  } else if (name) {
    endBlock(parser, name);
  }
  parser.skipLineEnd();
}

function endBlock(parser: Parser, name: string): void {
  // The block is not open yet when its `@end` is on its first line.
  while (parser.frame.kind === "line") parser.close();
  const block = parser.frames.findLast((frame) => frame.kind === "block" && frame.name === name);
  if (!block) {
    const open = parser.frames.findLast(({ kind }) => kind === "block")?.name;
    parser.error("unmatched-end", `@end ${name} has no matching @${name}${open ? `; @${open} is open` : ""}`);
    return;
  }
  while (parser.frame !== block) parser.abandon();
  parser.markContent();
  parser.close();
}

export const BLOCK_COMMANDS: CommandTable = [
  ...commands(
    "example lisp display format smallexample smalllisp smalldisplay smallformat",
    blockCommand(beginPreformatted, MAX_CLASSES),
  ),
  ...commands(
    "cartouche flushleft flushright raggedright indentedblock smallindentedblock",
    blockCommand(beginEnvironment),
  ),
  ...commands("quotation smallquotation", blockCommand(beginQuotation)),
  ...commands("float", blockCommand(beginFloat, 1)),
  ...commands("caption shortcaption", caption),
  ...commands("center exdent title subtitle author", blockCommand(finishLine)),
  ...commands("verbatim", verbatim),
  ...commands("displaymath", blockCommand(beginDisplayMath)),
  ...commands("html tex latex docbook xml", rawBlock),
  ...commands("end", end),
];
