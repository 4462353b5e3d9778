import type { PhrasingContent } from "mdast";
import { type CommandTable, commands, type Frame } from "../frame.js";
import { finishParagraph } from "../paragraph.js";
import type { Parser } from "../parser.js";
import { addressOf, nameArguments, splitAt, text, trim } from "../phrasing.js";
import type { Menu, MenuEntry } from "../tree.js";
import { blockCommand, openBlock } from "./blocks.js";

/** Starts an entry, if the asterisk that comes next starts one. It goes on like a paragraph. */
export function beginMenuEntry(parser: Parser): boolean {
  const start = parser.lineIsBlank && !parser.indentation && parser.input.match(/^\*[ \t]+/)?.[0];
  if (!start) return false;
  parser.beginFlow();
  parser.open("paragraph", "", (_, frame) => finishEntry(parser, frame, start));
  parser.lineIsBlank = false;
  return true;
}

interface EntryParts {
  label: PhrasingContent[];
  afterLabel: string;
  node: PhrasingContent[];
  afterNode: string;
  description: PhrasingContent[];
}

/** Splits `node:: description` or `label: node. description`. */
function splitEntry(nodes: PhrasingContent[]): EntryParts | undefined {
  const head = splitAt(nodes, /::?\s*|\n/);
  if (!head || head.match === "\n") return undefined;
  const { before: name, match, after: rest } = head;
  if (match.includes("::"))
    return { label: [], afterLabel: "", node: name, afterNode: match, description: rest };
  const tail = splitAt(rest, /(?:[,\t\n]|\.(?=\s|$))\s*/) ?? { before: rest, match: "", after: [] };
  return {
    label: name,
    afterLabel: match,
    node: tail.before,
    afterNode: tail.match,
    description: tail.after,
  };
}

function finishEntry(parser: Parser, frame: Frame, start: string): void {
  const parts = splitEntry(frame.phrasing);
  if (!parts) {
    frame.phrasing.unshift(text("* "));
    finishParagraph(parser, frame);
    return;
  }
  const { label, afterLabel, node, afterNode, description } = parts;
  const address = addressOf(trim(node));
  const children = nameArguments(["label", "node", "description"], [trim(label), node, trim(description)]);
  const entry: MenuEntry = { type: "menuEntry", node: address.node, children, position: parser.span(frame) };
  if (parser.keepsLayout) {
    entry.separators = {
      start,
      afterLabel,
      afterNode: description.length > 0 ? afterNode : afterNode.trimEnd(),
    };
  }
  if (address.manual !== undefined) entry.manual = address.manual;
  if (!entry.node && entry.manual === undefined)
    parser.warnUnportable("This entry names no node", entry.position);
  parser.add(entry);
  if (parser.frame.name !== "direntry") parser.collector.references.push(entry);
  if (parser.frame.name === "menu") parser.collector.node?.menu.push(address);
}

function beginMenu(parser: Parser, line: Frame): void {
  const detailed = line.name === "detailmenu";
  if (parser.collector.node && !detailed) parser.collector.node.explicitMenu = true;
  openBlock(parser, line, (_, frame) => {
    const menu: Menu = { type: "menu", detailed, children: frame.flow, position: parser.span(frame) };
    parser.collector.menus.push(menu);
    parser.add(menu);
  }).mode = "menu";
}

export const MENU_COMMANDS: CommandTable = commands("menu detailmenu", blockCommand(beginMenu));
