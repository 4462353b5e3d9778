import type { PhrasingContent, RootContent } from "mdast";
import { NEWLINE } from "../characters.js";
import { spend } from "../expansion.js";
import { type CommandTable, commands, type Frame } from "../frame.js";
import { argumentsOf, type Parser } from "../parser.js";
import { nameArguments, plainText, text } from "../phrasing.js";
import { braceCommand, expectBrace, markCommand, openBraces } from "./braces.js";

const STYLES =
  "asis b cite clicksequence command dfn dmn env file headitemfont i indicateurl option r samp sansserif sc " +
  "slanted sub sup t titlefont var w";

const SCRIPTS: ReadonlyMap<string, string> = new Map([
  ["sub", "_"],
  ["sup", "^"],
]);

function markStyle(parser: Parser, frame: Frame): PhrasingContent {
  return {
    type: "style",
    command: frame.name,
    children: frame.phrasing,
    position: parser.optionalSpan(frame),
  };
}

function markCode(parser: Parser, frame: Frame): PhrasingContent {
  const only = frame.phrasing.length === 1 ? frame.phrasing[0] : undefined;
  if (only?.type !== "text") return markStyle(parser, frame);
  return { type: "inlineCode", value: only.value, position: parser.optionalSpan(frame) };
}

function markEmphasis(parser: Parser, frame: Frame): PhrasingContent {
  const type = frame.name === "emph" ? "emphasis" : "strong";
  return { type, children: frame.phrasing, position: parser.span(frame) };
}

/** The TeX that the content of `@math` or `@displaymath` stands for. */
export function texOf(nodes: readonly RootContent[]): string {
  const pieces = nodes.map((node) => {
    if (node.type !== "style" && node.type !== "preformatted") return plainText([node]);
    const script = node.type === "style" && SCRIPTS.get(node.command);
    return script ? `${script}{${texOf(node.children)}}` : texOf(node.children);
  });
  return pieces.join("");
}

function markMath(parser: Parser, frame: Frame): PhrasingContent {
  const written = parser.keepsLayout && { written: frame.phrasing };
  return { type: "inlineMath", value: texOf(frame.phrasing), position: parser.span(frame), ...written };
}

function math(parser: Parser, name: string): void {
  const frame = openBraces(parser, name, (_, closed) => parser.add(markMath(parser, closed)));
  if (frame) frame.mode = "literal";
}

function finishAbbreviation(parser: Parser, frame: Frame): void {
  const children = nameArguments(["text", "meaning"], argumentsOf(frame));
  parser.add({ type: "abbreviation", command: frame.name, children, position: parser.span(frame) });
}

function verb(parser: Parser, name: string): void {
  const { input } = parser;
  parser.beginPhrasing();
  if (!expectBrace(parser, name)) return;
  const delimiter = input.peek() === NEWLINE ? "" : input.readCharacter();
  const { source } = input;
  const end = delimiter ? source.text.indexOf(`${delimiter}}`, source.offset) : -1;
  if (end < 0) {
    parser.error("unclosed-brace", `@verb has no closing ${delimiter}}`);
    // Each failed search reads the rest of the text, so their number has to be bounded.
    spend(parser, source.text.length - source.offset);
    return;
  }
  const value = source.text.slice(source.offset, end);
  source.offset = end + delimiter.length + 1;
  parser.markContent();
  parser.add({ type: "inlineCode", value, verbatim: true, position: parser.here() });
}

function footnote(parser: Parser, name: string): void {
  parser.beginPhrasing();
  if (!expectBrace(parser, name)) return;
  parser.open("note", name, (_, frame) => {
    parser.add({ type: "footnote", children: frame.flow, position: parser.span(frame) });
  }).mode = "filled";
}

function finishImage(parser: Parser, frame: Frame): void {
  const [url = "", width, height, alt, extension = ""] = argumentsOf(frame).map((value) => plainText(value));
  const position = parser.span(frame);
  if (!url) parser.report.error(position, "missing-argument", "@image needs a file name");
  else
    parser.add({
      type: "image",
      url,
      alt: alt || null,
      extension,
      ...(width && { width }),
      ...(height && { height }),
      position,
    });
}

function defineEnclosure(parser: Parser): void {
  const [name = "", before, after] = parser
    .readRawLine()
    .split(",")
    .map((part) => part.trimStart());
  if (before === undefined || after === undefined || !/^[a-z\d][\w-]*$/i.test(name.trim())) {
    parser.error(
      "bad-argument",
      "@definfoenclose needs a name, an opening and a closing, separated by commas",
    );
    return;
  }
  const mark = (_: Parser, frame: Frame): PhrasingContent => {
    const children = [text(before), ...frame.phrasing, text(after)];
    return { type: "style", command: "asis", children, position: parser.span(frame) };
  };
  parser.defined.set(name.trim(), markCommand(mark));
}

export const STYLE_COMMANDS: CommandTable = [
  ...commands(STYLES, {
    ...markCommand(markStyle),
    leaf: (command, value, position) => ({ type: "style", command, children: [text(value)], position }),
  }),
  ...commands("code", {
    ...markCommand(markCode),
    leaf: (_, value, position) => ({ type: "inlineCode", value, position }),
  }),
  ...commands("emph strong", markCommand(markEmphasis)),
  ...commands("math", { run: math, mark: markMath }),
  ...commands("abbr acronym", braceCommand(finishAbbreviation, 2)),
  ...commands("verb", verb),
  ...commands("footnote", footnote),
  ...commands("image", braceCommand(finishImage, 5)),
  ...commands("definfoenclose", defineEnclosure),
];
