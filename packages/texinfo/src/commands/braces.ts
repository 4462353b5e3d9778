import type { PhrasingContent } from "mdast";
import { OPEN_BRACE } from "../characters.js";
import { expandAhead } from "../expansion.js";
import { type Command, type Finish, Frame } from "../frame.js";
import { MAX_NESTING } from "../limits.js";
import type { Parser } from "../parser.js";
import type { Style } from "../tree.js";

/** The `command` of the passing `style` node that holds a braced word of a definition line. */
const GROUP = "{}";

export function isGroup(node: PhrasingContent): node is Style {
  return node.type === "style" && node.command === GROUP;
}

/** Passes the opening brace of `name`, or reports that it lacks one. */
export function expectBrace(parser: Parser, name: string): boolean {
  const { input } = parser;
  if (input.accept(OPEN_BRACE)) return true;
  expandAhead(parser);
  if (input.accept(OPEN_BRACE)) return true;
  if (input.match(/^[ \t]*\n?[ \t]*(?=\{)/, parser.frame.inLine ? 0 : 80) || input.match(/^[ \t]+(?=\{)/)) {
    return input.accept(OPEN_BRACE);
  }
  parser.error("missing-brace", `@${name} must be followed by braces`);
  return false;
}

/** Opens the braces of a command in running text. */
export function openBraces(parser: Parser, name: string, finish: Finish): Frame | undefined {
  parser.beginPhrasing();
  const line = parser.frame;
  if (line.syntax === "formatter") {
    // On the first line of a table or list, a command is named and needs no braces.
    line.formatter ??= name;
    if (parser.input.peek() !== OPEN_BRACE) {
      finish(parser, new Frame(parser, "brace", name, finish, line.source, line.start));
      return undefined;
    }
  }
  return expectBrace(parser, name) ? parser.open("brace", name, finish) : undefined;
}

const PLAIN_BRACES = /\{[^@{}\n\x7f]+\}/y;

/** Takes the braces of a command in one step, if they hold plain text alone and no limit is near. */
export function readLeaf(parser: Parser, name: string, leaf: NonNullable<Command["leaf"]>): boolean {
  const { source } = parser.input;
  const { text, offset } = source;
  if (source.call || parser.frame.syntax === "formatter" || parser.frames.length + 2 > MAX_NESTING)
    return false;
  PLAIN_BRACES.lastIndex = offset;
  if (!PLAIN_BRACES.test(text)) return false;
  source.offset = PLAIN_BRACES.lastIndex;
  parser.beginPhrasing();
  parser.markContent();
  const position = parser.options.positions === false ? undefined : parser.here();
  parser.add(leaf(name, text.slice(offset + 1, source.offset - 1), position));
  return true;
}

/** A command in running text that takes `count` arguments in braces. */
export function braceCommand(finish: Finish, count = 1): Command {
  return {
    run(parser, name) {
      const frame = openBraces(parser, name, finish);
      if (frame) frame.commas = count - 1;
    },
  };
}

/** A command that makes one node of its `count` arguments, and so can format the items of a table. */
export function markCommand(mark: NonNullable<Command["mark"]>, count = 1): Command {
  const finish: Finish = (parser, frame) => parser.add(mark(parser, frame));
  return { run: braceCommand(finish, count).run, mark };
}

/** A command that shows nothing, and so starts no paragraph and leaves no empty line. */
export function silentCommand(finish: Finish, count = 1): Command {
  return {
    run(parser, name) {
      if (!expectBrace(parser, name)) return;
      const alone = parser.lineIsBlank || parser.frame.holdsFlow;
      parser.lineIsBlank = false;
      parser.indentation = "";
      parser.open("brace", name, (_, frame) => {
        finish(parser, frame);
        if (alone) parser.skipLineEnd();
      }).commas = count - 1;
    },
  };
}

/** A `{` that follows no command. */
export function openBareBrace(parser: Parser): void {
  parser.input.source.offset++;
  parser.beginPhrasing();
  const { mode, syntax } = parser.frame;
  if (mode === "literal") {
    parser.addText("{");
    // The braces of raw output need not balance, unless a brace is what ends it.
    if (parser.frame.kind === "brace") parser.open("brace", "", keepBraces);
  } else if (syntax === "definition" || syntax === "prototypes") {
    parser.open("brace", "", finishGroup).syntax = syntax;
  } else {
    parser.error("misplaced-brace", "Misplaced {; write @{ for a brace");
    parser.addText("{");
    parser.open("brace", "{", keepStrayBraces);
  }
}

function keepBraces(parser: Parser, frame: Frame): void {
  parser.addAll(frame.phrasing);
  parser.addText("}");
}

function keepStrayBraces(parser: Parser, frame: Frame): void {
  parser.addAll(frame.phrasing);
}

function finishGroup(parser: Parser, frame: Frame): void {
  if (parser.frame.kind === "line") parser.add({ type: "style", command: GROUP, children: frame.phrasing });
  else parser.addAll(frame.phrasing);
}

export function closeBrace(parser: Parser): void {
  parser.input.source.offset++;
  if (parser.frame.name === "{") {
    parser.addText("}");
  } else if (parser.frame.kind !== "brace" && !closeUpToBrace(parser)) {
    if (parser.frame.mode !== "literal") parser.error("misplaced-brace", "Misplaced }; write @} for a brace");
    parser.beginPhrasing();
    parser.addText("}");
    return;
  }
  parser.markContent();
  parser.lineIsBlank = false;
  parser.close();
}

/** Closes the paragraph or line that the brace of a footnote or other command ends. */
function closeUpToBrace(parser: Parser): boolean {
  const owner = parser.frames.findLast(({ kind }) => kind !== "paragraph" && kind !== "line");
  if (parser.frame.mode === "literal" || (owner?.kind !== "note" && owner?.kind !== "brace")) return false;
  while (parser.frame !== owner) parser.abandon();
  return true;
}
