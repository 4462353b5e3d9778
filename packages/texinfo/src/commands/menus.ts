import type { PhrasingContent } from "mdast";
import { type CommandTable, commands, type Frame } from "../frame.js";
import { finishParagraph } from "../paragraph.js";
import type { Parser } from "../parser.js";
import { addressOf, nameArguments, splitAt, text, trim } from "../phrasing.js";
import type { MenuEntry } from "../tree.js";
import { blockCommand, openBlock } from "./blocks.js";

/** Starts an entry, if the asterisk that comes next starts one. It goes on like a paragraph. */
export function beginMenuEntry(parser: Parser): boolean {
  if (!parser.lineIsBlank || parser.indentation || !parser.input.match(/^\*[ \t]+/)) return false;
  parser.beginFlow();
  parser.open("paragraph", "", finishEntry);
  parser.lineIsBlank = false;
  return true;
}

/** Splits `node:: description` or `label: node. description` into label, node and description. */
function splitEntry(nodes: PhrasingContent[]): PhrasingContent[][] | undefined {
  const head = splitAt(nodes, /::?|\n/);
  if (!head || head.match === "\n") return undefined;
  const { before: name, after: rest } = head;
  if (head.match === "::") return [[], name, rest];
  const tail = splitAt(trim(rest), /[,\t\n]|\.(?=\s|$)/);
  return tail ? [name, tail.before, tail.after] : [name, rest, []];
}

function finishEntry(parser: Parser, frame: Frame): void {
  const parts = splitEntry(frame.phrasing)?.map(trim);
  if (!parts) {
    frame.phrasing.unshift(text("* "));
    finishParagraph(parser, frame);
    return;
  }
  const address = addressOf(parts[1] ?? []);
  const children = nameArguments(["label", "node", "description"], parts);
  const entry: MenuEntry = { type: "menuEntry", node: address.node, children, position: parser.span(frame) };
  if (address.manual !== undefined) entry.manual = address.manual;
  parser.add(entry);
  if (parser.frame.name !== "direntry") parser.collector.references.push(entry);
  if (parser.frame.name === "menu") parser.collector.node?.menu.push(address);
}

function beginMenu(parser: Parser, line: Frame): void {
  const detailed = line.name === "detailmenu";
  if (parser.collector.node && !detailed) parser.collector.node.explicitMenu = true;
  openBlock(parser, line, (_, frame) => {
    parser.add({ type: "menu", detailed, children: frame.flow, position: parser.span(frame) });
  }).mode = "menu";
}

export const MENU_COMMANDS: CommandTable = commands("menu detailmenu", blockCommand(beginMenu));
