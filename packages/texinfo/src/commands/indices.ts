import type { PhrasingContent, RootContent } from "mdast";
import type { Position } from "unist";
import { STANDARD_INDICES } from "../collector.js";
import { type Command, type CommandTable, commands, type Frame } from "../frame.js";
import { MAX_ENTRY_PARTS, MAX_INDICES } from "../limits.js";
import type { Parser } from "../parser.js";
import { append, nameOf, text, trim } from "../phrasing.js";
import type { IndexEntry } from "../tree.js";
import { braceCommand } from "./braces.js";
import { markKey } from "./keys.js";

type Part = IndexEntry["children"][number];

/** The entry that a definition or the item of `@ftable` or `@vtable` makes. */
export function impliedIndexEntry(
  parser: Parser,
  index: string,
  name: string | PhrasingContent[],
  written: PhrasingContent[],
  position: Position | undefined,
): IndexEntry {
  const children: Part[] = [
    { type: "argument", name: "entry", children: typeof name === "string" ? [text(name)] : name },
  ];
  const entry: IndexEntry = { type: "indexEntry", index, children, position };
  if (parser.keepsLayout) entry.written = written;
  return parser.collector.addIndexEntry(entry);
}

/** Sorts a line's content into the entry and the parts that `@subentry` and its like have marked. */
function splitIntoParts(nodes: readonly RootContent[]): Part[] {
  let current: Part = { type: "argument", name: "entry", children: [] };
  const [levels, pointers]: [Part[], Part[]] = [[current], []];
  for (const node of nodes) {
    if (node.type !== "argument") {
      append(current.children, node as PhrasingContent);
    } else if (node.name === "sortas") {
      current.sortAs = nameOf(node.children);
    } else if (node.name === "subentry") {
      current = node as Part;
      levels.push(current);
    } else {
      pointers.push(node as Part);
    }
  }
  const parts = [...levels, ...pointers];
  for (const part of parts) trim(part.children);
  return parts;
}

const isPart = (node: RootContent): boolean => node.type === "argument";

function entryCommand(index: string): Command {
  const finish = (parser: Parser, frame: Frame): void => {
    const children: Part[] = frame.phrasing.some(isPart)
      ? splitIntoParts(frame.phrasing)
      : [{ type: "argument", name: "entry", children: trim(frame.phrasing) }];
    const entry = children[0];
    const position = parser.optionalSpan(frame);
    if (!entry?.children.length) {
      parser.report.warn(parser.span(frame), "missing-argument", `@${frame.name} has no text`);
      return;
    }
    if (children.length > MAX_ENTRY_PARTS) {
      children.length = MAX_ENTRY_PARTS;
      parser.report.error(
        parser.span(frame),
        "limit",
        `This index entry has more than ${MAX_ENTRY_PARTS} parts`,
      );
    }
    if (index === "ky") {
      const key = markKey(parser, frame, "kbd");
      // With several parts, the line is more than the key.
      if (key.children !== entry.children) delete key.range;
      key.children = entry.children;
      entry.children = [key];
    }
    parser.add(parser.collector.addIndexEntry({ type: "indexEntry", index, children, position }));
  };
  return {
    run(parser, name) {
      parser.openLine(name, finish).syntax = "index";
    },
  };
}

function addPart(parser: Parser, name: string, children: PhrasingContent[] = []): void {
  if (parser.frame.syntax === "index") parser.add({ type: "argument", name, children });
  else parser.warn("misplaced-command", `@${name} can only stand in an index entry`);
}

function defineIndex(parser: Parser, frame: Frame): void {
  const { indices } = parser.collector;
  const name = nameOf(frame.phrasing);
  if (!/^[a-z\d][\w-]*$/i.test(name)) {
    parser.report.error(frame.opening, "bad-argument", `@${frame.name} needs the name of an index`);
  } else if (indices.size >= MAX_INDICES) {
    parser.report.error(frame.opening, "limit", `There are more than ${MAX_INDICES} indices`);
  } else {
    if (STANDARD_INDICES.includes(name))
      parser.warnUnportable(`"${name}" is a standard index`, frame.opening);
    if (!indices.has(name)) indices.set(name, { code: frame.name === "defcodeindex", entries: [] });
    parser.defined.set(`${name}index`, entryCommand(name));
  }
}

/** Whether the index exists. If not, says so. */
export function checkIndex(parser: Parser, frame: Frame, name: string): boolean {
  const { indices } = parser.collector;
  if (indices.has(name)) return true;
  const hint = parser.report.suggest(
    name,
    () => indices.keys(),
    (index) => `"${index}"`,
  );
  parser.report.error(frame.opening, "unknown-index", `There is no index "${name}"${hint}`);
  return false;
}

function mergeIndices(parser: Parser, frame: Frame): void {
  const { collector } = parser;
  const [from = "", to = ""] = nameOf(frame.phrasing).split(" ");
  if (!checkIndex(parser, frame, from) || !checkIndex(parser, frame, to)) return;
  const target = collector.finalIndex(to);
  if (target === from) {
    parser.report.warn(frame.opening, "bad-argument", `@${frame.name} would merge "${from}" into itself`);
    return;
  }
  for (const [name, index] of collector.indices) {
    if (name === from) index.code = frame.name === "syncodeindex";
    if (name === from || index.mergedInto === from) index.mergedInto = target;
  }
}

export const INDEX_COMMANDS: CommandTable = [
  ...STANDARD_INDICES.flatMap((index) => commands(`${index[0]}index ${index}index`, entryCommand(index))),
  ...commands("subentry", (parser, name) => addPart(parser, name)),
  ...commands(
    "sortas seeentry seealso",
    braceCommand((parser, frame) => addPart(parser, frame.name, frame.phrasing)),
  ),
  ...commands("defindex defcodeindex", (parser, name) => parser.openLine(name, defineIndex)),
  ...commands("synindex syncodeindex", (parser, name) => parser.openLine(name, mergeIndices)),
];
