import { type CommandTable, commands, type Frame } from "../frame.js";
import type { Parser } from "../parser.js";
import { nameOf } from "../phrasing.js";
import type { Kbd, Key, KeyFor } from "../tree.js";
import { markCommand, silentCommand } from "./braces.js";

/** Builds `@kbd` or `@key` from its braces, or from the line of the `@item` or `@kindex` that implies it. */
export function markKey(parser: Parser, frame: Frame, type: "kbd" | "key"): Kbd | Key {
  const { source, kind } = frame;
  const position = parser.span(frame);
  const node: Kbd | Key = { type, children: frame.phrasing, position };
  if (kind === "line") node.impliedBy = frame.name === type ? "item" : "kindex";
  const written = !source.call && !source.relocated && frame.expansions === parser.expansions;
  const closed = kind === "line" || source.text[parser.contentEnd - 1] === "}";
  const end = parser.contentEnd - (kind === "line" ? 0 : 1);
  if (written && closed && parser.contentSource === source && end >= frame.contentStart) {
    const start = source.point(frame.contentStart);
    node.range = [start.offset ?? 0, source.point(end).offset ?? 0];
    if (kind === "line") position.start = start;
  }
  return node;
}

function nameIn(parser: Parser, frame: Frame, what: string): string {
  const name = nameOf(frame.phrasing);
  if (!name)
    parser.report.error(frame.opening, "missing-argument", `@${frame.name} needs the name of a ${what}`);
  return name;
}

function markKeyFor(parser: Parser, frame: Frame): KeyFor {
  // On the first line of a table it is only named, and has no content.
  const command = frame.children ? nameIn(parser, frame, "command") : "";
  return { type: "keyFor", command, position: parser.span(frame) };
}

function finishKeyTable(parser: Parser, frame: Frame): void {
  const position = parser.span(frame);
  if (parser.frame.kind === "paragraph") parser.close();
  if (parser.frame.holdsFlow)
    parser.add({ type: "keyTable", map: nameIn(parser, frame, "keymap"), position });
  else
    parser.report.error(position, "misplaced-command", `@keytable cannot stand inside @${parser.frame.name}`);
}

function finishKeymap(parser: Parser, frame: Frame): void {
  parser.add({ type: "keymapScope", map: nameIn(parser, frame, "keymap"), position: parser.span(frame) });
}

export const KEY_COMMANDS: CommandTable = [
  ...commands(
    "kbd",
    markCommand((parser, frame) => markKey(parser, frame, "kbd")),
  ),
  ...commands(
    "key",
    markCommand((parser, frame) => markKey(parser, frame, "key")),
  ),
  ...commands("keyfor", markCommand(markKeyFor)),
  ...commands("keytable", silentCommand(finishKeyTable)),
  ...commands("keymap", silentCommand(finishKeymap)),
];
