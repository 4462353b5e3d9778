import type { Heading, PhrasingContent } from "mdast";
import type { FlowContent } from "../content.js";
import { type Command, type CommandTable, commands, type Finish, type Frame } from "../frame.js";
import { MAX_TITLE_LENGTH } from "../limits.js";
import { argumentsOf, type Parser } from "../parser.js";
import { addressOf, nodeNameOf, plainText, text, trim } from "../phrasing.js";
import type { NodeStart } from "../tree.js";
import { blockCommand, openBlock } from "./blocks.js";

/** The commands of each level, from 0. */
const SECTIONS = [
  "top part",
  "chapter unnumbered appendix centerchap",
  "section unnumberedsec appendixsec appendixsection",
  "subsection unnumberedsubsec appendixsubsec",
  "subsubsection unnumberedsubsubsec appendixsubsubsec",
];

/** The commands of each level, from 1, that only print a heading. */
const HEADINGS = ["majorheading chapheading", "heading", "subheading", "subsubheading"];

const POINTERS = ["next", "previous", "up"] as const;

/** A line command that ends every open block. */
function outermostCommand(finish: Finish, commas = 0): Command["run"] {
  return (parser, name) => {
    parser.closeAll();
    parser.openLine(name, finish, commas);
  };
}

function finishNode(parser: Parser, frame: Frame): void {
  const { collector } = parser;
  const [children = [], ...pointers] = argumentsOf(frame);
  const position = parser.span(frame);
  const start: NodeStart = { type: "nodeStart", name: nodeNameOf(children), children, position };
  if (addressOf(children).manual !== undefined) {
    parser.report.error(
      position,
      "bad-argument",
      `"${start.name}" is the syntax for a node of another manual`,
    );
  }
  const node = collector.addNode(start);
  if (!node) return;
  parser.add(start);
  POINTERS.forEach((direction, index) => {
    const written = pointers[index];
    if (!written?.length) return;
    const address = addressOf(written);
    node[direction] = address;
    collector.explicitPointers.add(node);
    collector.references.push({ ...address, position });
  });
}

function shifted(parser: Parser, level: number): number {
  return level === 0 ? 0 : Math.min(4, Math.max(1, level + parser.collector.outline.shift));
}

function titleOf(parser: Parser, frame: Frame): PhrasingContent[] {
  const title = trim(frame.phrasing);
  const characters = plainText(title);
  if (Math.max(characters.length, title.length) <= MAX_TITLE_LENGTH) return title;
  parser.report.error(frame.opening, "limit", `This title is longer than ${MAX_TITLE_LENGTH} characters`);
  title.splice(0, title.length, text(characters.slice(0, MAX_TITLE_LENGTH)));
  return title;
}

function addHeading(parser: Parser, frame: Frame, level: number): Heading {
  const heading: Heading = {
    type: "heading",
    depth: (level + 1) as Heading["depth"],
    command: frame.name,
    children: titleOf(parser, frame),
    position: parser.span(frame),
  };
  if (heading.children.length === 0 && frame.name !== "top") {
    parser.report.warn(heading.position, "missing-argument", `@${frame.name} has no title`);
  }
  parser.add(heading);
  return heading;
}

function sectionCommand(written: number): Command["run"] {
  return outermostCommand((parser, frame) => {
    const level = shifted(parser, written);
    parser.collector.addSection(addHeading(parser, frame, level), level);
  });
}

function headingCommand(level: number): Command["run"] {
  return blockCommand((parser, frame) => {
    addHeading(parser, frame, shifted(parser, level));
    nameNode(parser, frame);
  });
}

function nameNode(parser: Parser, frame: Frame): void {
  const { node } = parser.collector;
  if (node) node.title ??= titleOf(parser, frame);
}

function describeNode(parser: Parser, frame: Frame, description: FlowContent[]): void {
  const { node } = parser.collector;
  if (node) node.description ??= description;
  else parser.report.warn(frame.opening, "misplaced-command", `@${frame.name} stands outside any node`);
}

function finishDescription(parser: Parser, frame: Frame): void {
  describeNode(parser, frame, [
    { type: "paragraph", children: trim(frame.phrasing), position: parser.span(frame) },
  ]);
}

function beginDescription(parser: Parser, line: Frame): void {
  openBlock(parser, line, (_, frame) => describeNode(parser, frame, frame.flow));
}

function shiftSections(parser: Parser, name: string): void {
  parser.collector.outline.shift += name === "lowersections" ? 1 : -1;
  parser.readRawLine();
}

export const SECTION_COMMANDS: CommandTable = [
  ...commands("node", outermostCommand(finishNode, 3)),
  ...SECTIONS.flatMap((names, level) => commands(names, sectionCommand(level))),
  ...HEADINGS.flatMap((names, index) => commands(names, headingCommand(index + 1))),
  ...commands("xrefname", blockCommand(nameNode)),
  ...commands("nodedescription", blockCommand(finishDescription)),
  ...commands("nodedescriptionblock", blockCommand(beginDescription)),
  ...commands("raisesections lowersections", shiftSections),
  ...commands("bye", (parser) => parser.input.stop()),
];
