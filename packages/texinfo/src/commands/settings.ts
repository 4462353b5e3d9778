import type { Position } from "unist";
import { NEWLINE } from "../characters.js";
import { type Command, type CommandTable, commands, type Frame } from "../frame.js";
import { MAX_INSERTIONS } from "../limits.js";
import type { DirectoryPart, Metadata } from "../manual.js";
import type { Parser } from "../parser.js";
import { nameOf, plainText, trim } from "../phrasing.js";
import { readRawBlock } from "../raw-text.js";
import type { Placeholder } from "../tree.js";
import { blockCommand, openBlock } from "./blocks.js";
import { silentCommand } from "./braces.js";
import { checkIndex } from "./indices.js";

type MetadataBlock =
  "copying" | "titlepage" | "documentinfo" | "documentdescription" | "publication" | "direntry";

const ON_OFF = /^(on|off)$/;

/** Settings that can change in the course of a manual, with the values that they take. */
const LOCAL_SETTINGS: ReadonlyMap<string, RegExp> = new Map([
  ["allowcodebreaks", /^(true|false)$/],
  ["codequotebacktick", ON_OFF],
  ["codequoteundirected", ON_OFF],
  ["deftypefnnewline", ON_OFF],
  ["documentlanguage", /^[a-z]+([_@.-]\w+)*$/i],
  ["exampleindent", /^(asis|\d+)$/],
  ["firstparagraphindent", /^(none|insert)$/],
  ["footnotestyle", /^(end|separate)$/],
  ["frenchspacing", ON_OFF],
  ["kbdinputstyle", /^(code|example|distinct)$/],
  ["paragraphindent", /^(asis|none|\d+)$/],
  ["urefbreakstyle", /^(after|before|none)$/],
  ["xrefautomaticsectiontitle", ON_OFF],
]);

const GLOBAL_SETTINGS =
  "afivepaper afourlatex afourpaper afourwide bsixpaper dircategory documentencoding evenfootingmarks " +
  "evenheadingmarks everyfootingmarks everyheadingmarks finalout fonttextsize headings microtype novalidate " +
  "oddfootingmarks oddheadingmarks pagesizes setchapternewpage setfilename smallbook";

/** The values that makeinfo allows for settings that only matter on paper. */
const PRINT_VALUES: ReadonlyMap<string, RegExp> = new Map([
  ["fonttextsize", /^1[01]$/],
  ["headings", /^(off|on|single|double|singleafter|doubleafter)$/],
  ["need", /^(\d+\.?\d*|\.\d+)$|@/],
  ["setchapternewpage", /^(on|off|odd)$/],
]);

/** Lines that only matter on paper. */
const PRINT_LINES = "cropmarks evenfooting evenheading everyfooting everyheading need oddfooting oddheading";
const PAGE_MARKS =
  "thischapter thischaptername thischapternum thisfile thispage thispart thissection thissectionname " +
  "thissectionnum thistitle";
const OBSOLETE_LINES =
  "allow-recursion quote-arg setcontentsaftertitlepage setshortcontentsaftertitlepage " + "validatemenus";

/** Passes a comment. Its newline goes with it, unless a line command needs that. */
export function skipComment(parser: Parser): void {
  parser.input.readLine();
  parser.indentation = "";
  if (!parser.frame.inLine && parser.input.accept(NEWLINE)) parser.lineIsBlank = true;
}

function lineCommand(finish: (parser: Parser, frame: Frame) => void): Command["run"] {
  return (parser, name) => parser.openLine(name, finish);
}

function addToDirectory(metadata: Metadata, part: DirectoryPart): void {
  metadata.directory ??= [];
  metadata.directory.push(part);
}

function checkPrintValue(parser: Parser, name: string, value: string, position: Position): void {
  if (PRINT_VALUES.get(name)?.test(value) === false)
    parser.warnUnportable(`@${name} cannot be "${value}"`, position);
}

function finishSetting(parser: Parser, frame: Frame): void {
  const { metadata } = parser.collector;
  const { name } = frame;
  const value = plainText(frame.phrasing).trim();
  checkPrintValue(parser, name, value, frame.opening);
  const valid = LOCAL_SETTINGS.get(name);
  if (valid && !valid.test(value)) {
    parser.report.warn(frame.opening, "bad-argument", `@${name} cannot be "${value}"`);
    return;
  }
  if (name === "documentlanguage") metadata.language ??= value;
  if (name === "documentencoding") metadata.encoding ??= value;
  if (name === "dircategory") addToDirectory(metadata, { type: "category", children: trim(frame.phrasing) });
  metadata.settings.set(name, value);
  if (valid) parser.add({ type: "setting", name, value, position: parser.span(frame) });
}

function finishTitle({ collector }: Parser, frame: Frame): void {
  if (frame.name === "settitle") collector.metadata.title = trim(frame.phrasing);
  else collector.fallbackTitle ??= trim(frame.phrasing);
}

function beginMetadata(parser: Parser, line: Frame): void {
  const { metadata } = parser.collector;
  const name = line.name as MetadataBlock;
  openBlock(parser, line, (_, frame) => {
    const content = metadata[name] ?? [];
    for (const node of frame.flow) content.push(node);
    metadata[name] = content;
    if (name === "direntry") addToDirectory(metadata, { type: "entries", children: frame.flow });
  }).mode = name === "direntry" ? "menu" : "filled";
}

function finishPlaceholder(parser: Parser, frame: Frame): void {
  const command = (frame.name === "summarycontents" ? "shortcontents" : frame.name) as Placeholder["command"];
  const value = nameOf(frame.phrasing);
  const position = parser.span(frame);
  if (command === "printindex" && !checkIndex(parser, frame, value)) return;
  const inserted = command === "maketitle" ? ["copying", "documentinfo", "publication"] : ["copying"];
  const owner = parser.frames.find(({ name }) => inserted.includes(name));
  if (owner && (command === "insertcopying" || command === "maketitle")) {
    parser.report.error(position, "recursion", `@${command} cannot stand in @${owner.name}`);
  } else if (command !== "sp" && ++parser.insertions > MAX_INSERTIONS) {
    const message = `@${command} and its like are used more than ${MAX_INSERTIONS} times`;
    parser.report.error(position, "limit", message);
  } else if (command === "sp" && !/^\d{0,4}$/.test(value)) {
    parser.report.warn(position, "bad-argument", `@sp takes a number of lines, not "${value}"`);
  } else {
    parser.add({ type: "placeholder", command, value: command === "sp" ? value || "1" : value, position });
  }
}

function setIndent(parser: Parser, name: string): void {
  if (parser.frame.holdsFlow && parser.frame.mode === "filled") parser.indentNext = name === "indent";
  parser.skipLineEnd();
}

function skipLine(parser: Parser): void {
  parser.readRawLine();
}

function skipPrintLine(parser: Parser, name: string): void {
  const position = parser.here();
  checkPrintValue(parser, name, parser.readRawLine(), position);
}

function skipSpacing(parser: Parser): void {
  if (parser.frame.kind === "paragraph" && parser.frame.mode === "filled") parser.close();
  skipLine(parser);
}

function obsolete(parser: Parser, name: string): void {
  parser.warn("obsolete-command", `@${name} is obsolete and does nothing`);
  skipLine(parser);
}

function refill(parser: Parser): void {
  if (parser.lineIsBlank) parser.skipLineEnd();
}

function setClickStyle(parser: Parser, name: string): void {
  const position = parser.here();
  const command = parser.readRawLine();
  if (!command.startsWith("@")) parser.warnUnportable(`@${name} takes a command, such as @arrow`, position);
  parser.collector.metadata.settings.set(name, command.replace(/^@|\{\}$/g, ""));
}

function ignore(parser: Parser, name: string): void {
  skipLine(parser);
  readRawBlock(parser, name);
}

export const SETTING_COMMANDS: CommandTable = [
  ...commands("c comment", skipComment),
  ...commands("ignore", ignore),
  ...commands([...LOCAL_SETTINGS.keys(), GLOBAL_SETTINGS].join(" "), lineCommand(finishSetting)),
  ...commands("settitle shorttitlepage", lineCommand(finishTitle)),
  ...commands("clickstyle", setClickStyle),
  ...commands(
    "copying titlepage documentinfo documentdescription publication direntry",
    blockCommand(beginMetadata),
  ),
  ...commands(
    "contents shortcontents summarycontents printindex listoffloats insertcopying maketitle sp",
    blockCommand(finishPlaceholder),
  ),
  ...commands("indent noindent", setIndent),
  ...commands(PRINT_LINES, skipPrintLine),
  ...commands("page vskip", skipSpacing),
  ...commands(PAGE_MARKS, (parser, name) =>
    parser.warn("misplaced-command", `@${name} only has a meaning in page headings`),
  ),
  ...commands(OBSOLETE_LINES, obsolete),
  ...commands("refill", refill),
  ...commands(
    "hyphenation",
    silentCommand(() => {}),
  ),
  ...commands(
    "errormsg",
    silentCommand((parser, frame) => parser.report.error(frame.opening, "errormsg", nameOf(frame.phrasing))),
  ),
];
