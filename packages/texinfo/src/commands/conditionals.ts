import { CLOSE_BRACE, NEWLINE } from "../characters.js";
import { expand, expandAhead, readExpandedWord } from "../expansion.js";
import { type Command, type CommandTable, commands } from "../frame.js";
import { MAX_NESTING } from "../limits.js";
import type { OutputFormat } from "../manual.js";
import { type Parser, trimSource } from "../parser.js";
import { readRawArguments, readRawBlock } from "../raw-text.js";
import { addRawOutput } from "./blocks.js";
import { expectBrace } from "./braces.js";

const FORMATS = ["docbook", "epub", "html", "info", "latex", "plaintext", "tex", "xml"];
const FLAG = /^[\w-][^\s@{}<>~`^+|\\"]*/;

/** Flags that Texinfo itself gives a meaning. */
const TEXINFO_FLAGS =
  /^txi(codequote(backtick|undirected)|codevaristt|defnamenospace|index(atsign|backslash|hyphen|lessthan)ignore)$/;

/** Flags that are the older spelling of a setting. */
const FLAG_SETTINGS = /^txi(codequotebacktick|codequoteundirected)$/;

/** Plain text counts as Info too, and EPUB as HTML. */
function isFormat({ format, options }: Parser, name: string): boolean {
  const chosen = FORMATS.includes(name) ? options.conditionals?.[name as OutputFormat] : undefined;
  if (chosen !== undefined) return chosen;
  return (
    name === format || (name === "info" && format === "plaintext") || (name === "html" && format === "epub")
  );
}

function openRegion(parser: Parser, name: string): void {
  if (parser.regions.push({ name, position: parser.here(), depth: parser.frames.length }) > MAX_NESTING)
    parser.haltTooDeep();
}

function readFlag(parser: Parser, command: string): string {
  parser.input.readSpaces();
  const flag = readExpandedWord(parser, FLAG);
  if (!flag) parser.error("missing-argument", `@${command} needs a name`);
  else if (command !== "set") parser.expectLineEnd(`@${command} ${flag}`);
  return flag;
}

function conditional(test: (parser: Parser, name: string) => boolean): Command["run"] {
  return (parser, name) => {
    const { input } = parser;
    if (test(parser, name)) {
      openRegion(parser, name);
      parser.indentation = "";
      input.readSpaces();
      if (input.accept(NEWLINE)) parser.lineIsBlank = true;
    } else if (!input.match(/^[^\n]*?@end[ \t]+if[a-z]+/)) {
      input.readLine();
      parser.skipped.push(readRawBlock(parser, name));
    } else if (parser.lineIsBlank) {
      parser.skipLineEnd();
    }
  };
}

function isDefined(parser: Parser, command: string): boolean {
  const name = readFlag(parser, command);
  return parser.aliases.has(name) || parser.command(name) !== undefined;
}

/** `@group` only keeps lines on one page, so it is treated like a conditional that holds. */
function group(parser: Parser, name: string): void {
  if (parser.frame.mode === "filled") parser.beginFlow();
  openRegion(parser, name);
  parser.skipLineEnd();
}

function setFlag(parser: Parser, command: string): void {
  const flag = readFlag(parser, command);
  const position = parser.here();
  const value = parser.readRawLine();
  if (!flag) return;
  if (command === "set") parser.values.set(flag, value);
  else parser.values.delete(flag);
  if (!TEXINFO_FLAGS.test(flag)) return;
  const name = FLAG_SETTINGS.exec(flag)?.[1] ?? flag;
  const state = command === "set" ? "on" : "off";
  parser.collector.metadata.settings.set(name, state);
  parser.add({ type: "setting", name, value: state, position });
}

function insertValue(parser: Parser, command: string): void {
  if (!expectBrace(parser, command)) return;
  const flag = readExpandedWord(parser, /^[^\s{}@]+/);
  if (!flag || !parser.input.accept(CLOSE_BRACE)) {
    parser.error("bad-argument", "@value needs the name of a flag in braces");
    return;
  }
  const value = parser.values.get(flag);
  if (value !== undefined) {
    expand(parser, `@value{${flag}}`, [value], false);
    return;
  }
  const hint = parser.report.suggest(
    flag,
    () => parser.values.keys(),
    (name) => `"${name}"`,
  );
  parser.warn("unknown-value", `The flag "${flag}" is not set${hint}`);
  parser.expansions++;
  parser.beginPhrasing();
  parser.addText(`{No value for \`${flag}'}`);
}

/** A conditional in braces. `holds` chooses between its second argument and its third, if it has one. */
function inlineConditional(
  count: number,
  holds: (parser: Parser, subject: string) => boolean,
): Command["run"] {
  return (parser, name) => {
    if (!expectBrace(parser, name)) return;
    parser.input.readSpaces();
    expandAhead(parser);
    const values = readRawArguments(parser, name, count, false);
    if (!values) return;
    const subject = (values[0] ?? "")
      .trim()
      .replace(/@value\{([^{}]+)\}/, (_, flag) => parser.values.get(flag) ?? "");
    const chosen = trimSource(values[holds(parser, subject) ? 1 : 2] ?? "");
    if (chosen) parser.beginPhrasing();
    parser.lineIsBlank = false;
    const raw = name === "inlineraw" && chosen !== "";
    if (raw) parser.open("brace", name, addRawOutput).mode = "literal";
    expand(parser, `@${name}`, raw ? [chosen, "}"] : [chosen], true);
  };
}

export const CONDITIONAL_COMMANDS: CommandTable = [
  ...FORMATS.flatMap((format) => [
    ...commands(
      `if${format}`,
      conditional((parser) => isFormat(parser, format)),
    ),
    ...commands(
      `ifnot${format}`,
      conditional((parser) => !isFormat(parser, format)),
    ),
  ]),
  ...commands(
    "ifset",
    conditional((parser, name) => parser.values.has(readFlag(parser, name))),
  ),
  ...commands(
    "ifclear",
    conditional((parser, name) => !parser.values.has(readFlag(parser, name))),
  ),
  ...commands("ifcommanddefined", conditional(isDefined)),
  ...commands(
    "ifcommandnotdefined",
    conditional((parser, name) => !isDefined(parser, name)),
  ),
  ...commands("group", group),
  ...commands("set clear", setFlag),
  ...commands("value", { expands: true, run: insertValue }),
  ...commands("inlinefmt inlineraw", inlineConditional(2, isFormat)),
  ...commands("inlinefmtifelse", inlineConditional(3, isFormat)),
  ...commands(
    "inlineifset",
    inlineConditional(2, (parser, flag) => parser.values.has(flag)),
  ),
  ...commands(
    "inlineifclear",
    inlineConditional(2, (parser, flag) => !parser.values.has(flag)),
  ),
];
