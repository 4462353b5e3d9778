import { noteBlankLine } from "./blank-lines.js";
import {
  ASTERISK,
  AT,
  CLOSE_BRACE,
  COMMA,
  DELETE,
  END,
  HASH,
  isAlphanumeric,
  isSpace,
  NEWLINE,
  OPEN_BRACE,
  trimmedEnd,
  UNDERSCORE,
} from "./characters.js";
import { closeBrace, openBareBrace, readLeaf } from "./commands/braces.js";
import { beginMenuEntry } from "./commands/menus.js";
import { skipComment } from "./commands/settings.js";
import { spend } from "./expansion.js";
import type { Parser } from "./parser.js";

const LINE_DIRECTIVE = /^#[ \t]*(?:line)? (\d{1,9})(?: "([^"\n]+)"(?:[ \t]+\d+)*)?[ \t]*\n/;

// What ends a run of plain text. Outside line commands it goes on over a newline that plain text follows.
const TEXT_END = /[@{}\x7f]|\n(?![ \t]*[^\s@*#\x7f])/g;
const ARGUMENT_END = /[@{},\x7f]|\n(?![ \t]*[^\s@*#\x7f])/g;
const LINE_TEXT_END = /[@{}\n\x7f]/g;
const LINE_ARGUMENT_END = /[@{},\n\x7f]/g;

/** Reads the whole input, once. */
export function scan(parser: Parser): void {
  const { input } = parser;
  for (let code = input.peek(); code !== END && !parser.halted; code = input.peek()) {
    parser.tokenSource = input.source;
    parser.tokenStart = input.source.offset;
    if (input.source.call && !spend(parser, 0)) break;
    if (code === AT) scanCommand(parser);
    else if (code === NEWLINE) scanNewline(parser);
    else if (code === CLOSE_BRACE) closeBrace(parser);
    else if (code === OPEN_BRACE) openBareBrace(parser);
    else if (code === DELETE) skipComment(parser);
    else if (code === COMMA && parser.frame.commas > 0) scanComma(parser);
    else if (code !== HASH || !scanLineDirective(parser)) scanText(parser, code);
  }
  parser.closeAll();
  if (parser.halted) return;
  for (const { name, position } of parser.regions) {
    parser.report.error(position, "unclosed-block", `@${name} has no matching @end ${name}`);
  }
}

function scanComma(parser: Parser): void {
  parser.input.source.offset++;
  parser.lineIsBlank = false;
  parser.nextArgument();
}

/** `#line`, as preprocessors write it. */
function scanLineDirective(parser: Parser): boolean {
  const { input } = parser;
  if (!parser.lineIsBlank || input.source.call || parser.frames[0]?.mode !== "filled") return false;
  const match = input.match(LINE_DIRECTIVE, 1024);
  if (!match) return false;
  input.source.relocate(Number(match[1]), match[2]);
  parser.indentation = "";
  return true;
}

function scanText(parser: Parser, code: number): void {
  const { source } = parser.input;
  const { text, offset } = source;
  if (code === ASTERISK && parser.frame.mode === "menu" && beginMenuEntry(parser)) return;
  if (isSpace(code) && (parser.lineIsBlank || parser.frame.holdsFlow)) {
    parser.indentation += parser.input.readSpaces();
    return;
  }
  const { commas, inLine } = parser.frame;
  const stop = commas > 0 ? (inLine ? LINE_ARGUMENT_END : ARGUMENT_END) : inLine ? LINE_TEXT_END : TEXT_END;
  stop.lastIndex = offset + 1;
  const end = stop.test(text) ? stop.lastIndex - 1 : text.length;
  const endsLine = !inLine && end < text.length && text.charCodeAt(end) === NEWLINE;
  source.offset = endsLine ? end + 1 : end;
  // Starting a paragraph can reach a limit, which moves the offset.
  const value = text.slice(offset, source.offset);
  parser.beginPhrasing();
  parser.addText(value);
  parser.lineIsBlank = endsLine;
  const contentEnd = trimmedEnd(text, offset, end);
  if (contentEnd === offset) return;
  parser.contentSource = source;
  parser.contentEnd = contentEnd;
}

function scanNewline(parser: Parser): void {
  parser.input.source.offset++;
  const { mode, inLine, holdsFlow } = parser.frame;
  if (inLine) {
    while (parser.frame.inLine) parser.abandon();
  } else if (!parser.lineIsBlank) {
    if (!holdsFlow) parser.addText("\n");
  } else if (mode === "filled" || mode === "menu") {
    parser.beginFlow();
    noteBlankLine(parser);
  } else {
    parser.beginPhrasing();
    parser.addText("\n");
  }
  parser.lineIsBlank = true;
  parser.indentation = "";
}

function scanCommand(parser: Parser): void {
  const written = readCommandName(parser);
  const name = (parser.aliases.size > 0 && parser.aliases.get(written)) || written;
  const command = parser.command(name);
  if (!command) unknownCommand(parser, name);
  else if (!command.leaf || !readLeaf(parser, name, command.leaf)) command.run(parser, name);
}

function readCommandName(parser: Parser): string {
  const { source } = parser.input;
  const { text } = source;
  const start = ++source.offset;
  if (start === text.length || !isAlphanumeric(text.charCodeAt(start))) return parser.input.readCharacter();
  const name = parser.names.read(source);
  if (source.offset < text.length && text.charCodeAt(source.offset) === UNDERSCORE) {
    // Older manuals have macros with underscores in their names.
    const long = /^[\w-]+/.exec(text.slice(start, start + 256))?.[0] ?? "";
    if (parser.defined.has(long) || parser.aliases.has(long)) {
      source.offset = start + long.length;
      return long;
    }
  }
  return name;
}

/** Reports the command and keeps the text in its braces. */
function unknownCommand(parser: Parser, name: string): void {
  const known = (): string[] => [
    ...parser.defined.keys(),
    ...parser.aliases.keys(),
    ...parser.builtins.keys(),
  ];
  const hint = isAlphanumeric(name.charCodeAt(0))
    ? parser.report.suggest(name, known, (command) => `@${command}`)
    : "; write @@ for an at sign";
  parser.error("unknown-command", `Unknown command @${name}${hint}`);
  parser.lineIsBlank = false;
  if (!parser.input.accept(OPEN_BRACE)) return;
  parser.beginPhrasing();
  parser.open("brace", name, (_, frame) => parser.addAll(frame.phrasing));
}
