import type { PhrasingContent } from "mdast";
import { type CommandTable, commands, type Frame } from "../frame.js";
import type { Parser } from "../parser.js";
import { append, formerNameOf, nameArguments, nameOf, splitAt, text, trim } from "../phrasing.js";
import type { DefinitionLine } from "../tree.js";
import { blockCommand, follows, openBlock } from "./blocks.js";
import { isGroup } from "./braces.js";
import { impliedIndexEntry } from "./indices.js";

interface Shape {
  /** The category, when the command implies it. */
  category?: string;
  relation?: "on" | "of";
  typed?: boolean;
  index?: string;
}

const SHAPES: Readonly<Record<string, Shape>> = {
  deffn: { index: "fn" },
  defun: { index: "fn", category: "Function" },
  defmac: { index: "fn", category: "Macro" },
  defspec: { index: "fn", category: "Special Form" },
  deftypefn: { index: "fn", typed: true },
  deftypefun: { index: "fn", typed: true, category: "Function" },
  defvr: { index: "vr" },
  defvar: { index: "vr", category: "Variable" },
  defopt: { index: "vr", category: "User Option" },
  deftypevr: { index: "vr", typed: true },
  deftypevar: { index: "vr", typed: true, category: "Variable" },
  deftp: { index: "tp" },
  defcv: { index: "vr", relation: "of" },
  defivar: { index: "vr", relation: "of", category: "Instance Variable" },
  deftypecv: { index: "vr", relation: "of", typed: true },
  deftypeivar: { index: "vr", relation: "of", typed: true, category: "Instance Variable" },
  defop: { index: "fn", relation: "on" },
  defmethod: { index: "fn", relation: "on", category: "Method" },
  deftypeop: { index: "fn", relation: "on", typed: true },
  deftypemethod: { index: "fn", relation: "on", typed: true, category: "Method" },
};

/** Takes away the braces that kept words together. */
function ungroup(nodes: PhrasingContent[]): PhrasingContent[] {
  if (!nodes.some(isGroup)) return nodes;
  const result: PhrasingContent[] = [];
  for (const part of nodes.flatMap((node) => (isGroup(node) ? node.children : node))) append(result, part);
  return result;
}

function addDefinitionLine(parser: Parser, line: Frame, command: string, shape: Shape): void {
  let rest = trim(line.phrasing);
  const word = (): PhrasingContent[] => {
    const head = rest[0];
    // Braces make a word even with no space after them, as in `{char *}name`.
    const split =
      head && isGroup(head) ? { before: [head], after: trim(rest.slice(1)) } : splitAt(rest, /[ \t]+/);
    const first = split ? split.before : rest;
    rest = split ? split.after : [];
    return trim(ungroup(first));
  };
  const category = shape.category ? [text(shape.category)] : word();
  const owner = shape.relation ? word() : [];
  const type = shape.typed ? word() : [];
  const name = word();
  const values = [category, owner, type, name, ungroup(rest)];
  const position = parser.optionalSpan(line);
  const children: DefinitionLine["children"] = nameArguments(
    ["category", "class", "type", "name", "arguments"],
    values,
  );
  const node: DefinitionLine = { type: "definitionLine", command, children, position };
  if (shape.relation) node.relation = shape.relation;
  if (name.length === 0) {
    parser.report.warn(parser.span(line), "missing-argument", `@${line.name} lacks a name`);
  } else if (shape.index) {
    // texi2any enters a class variable under its name alone.
    const namesOwner = owner.length > 0 && command !== "defcv";
    const entry = namesOwner ? `${nameOf(name)} ${shape.relation} ${nameOf(owner)}` : entryOf(name);
    const written = namesOwner ? [...name, text(` ${shape.relation} `), ...owner] : name;
    node.children = [impliedIndexEntry(parser, shape.index, entry, written, position), ...children];
  }
  parser.add(node);
}

/** A name as an index entry: its text alone, unless it has small capitals, on which its former id depends. */
function entryOf(name: PhrasingContent[]): string | PhrasingContent[] {
  const plain = nameOf(name);
  return plain === formerNameOf(name) ? plain : name;
}

function finishDefinition(parser: Parser, frame: Frame): void {
  parser.add({
    type: "definitionBlock",
    command: frame.name,
    children: frame.flow,
    position: parser.optionalSpan(frame),
  });
}

/** A command for a further line in a definition. */
function lineCommand(name: string, command: string, shape: Shape): CommandTable {
  const finish = (parser: Parser, line: Frame): void => {
    if (!parser.frame.name.startsWith("def")) {
      const block = shape.index ? command : "defblock";
      parser.report.error(line.opening, "misplaced-command", `@${name} can only stand in @${block}`);
    } else if (shape.index && (parser.frame.name !== command || !follows(parser, "definitionLine"))) {
      parser.warnUnportable(`@${name} must follow @${command} or @${name}`, line.opening);
    }
    addDefinitionLine(parser, line, command, shape);
  };
  return commands(name, blockCommand(finish, 0, "definition"));
}

function definitionCommands([command, shape]: [string, Shape]): CommandTable {
  const begin = (parser: Parser, line: Frame): void => {
    openBlock(parser, line, finishDefinition);
    addDefinitionLine(parser, line, command, shape);
  };
  return [
    ...commands(command, blockCommand(begin, 0, "definition")),
    ...lineCommand(`${command}x`, command, shape),
  ];
}

export const DEFINITION_COMMANDS: CommandTable = [
  ...Object.entries(SHAPES).flatMap(definitionCommands),
  ...commands(
    "defblock",
    blockCommand((parser, line) => openBlock(parser, line, finishDefinition)),
  ),
  ...lineCommand("defline", "defline", {}),
  ...lineCommand("deftypeline", "deftypeline", { typed: true }),
];
