import { AT, CLOSE_BRACE, END, NEWLINE, OPEN_BRACE } from "../characters.js";
import { expandAhead } from "../expansion.js";
import { type Command, type CommandTable, commands, type Frame } from "../frame.js";
import type { Parser } from "../parser.js";
import { plainText } from "../phrasing.js";
import { braceCommand, openBraces } from "./braces.js";

/** Commands that are only a way to write a character. */
const CHARACTERS = {
  atchar: "@",
  ampchar: "&",
  backslashchar: "\\",
  hashchar: "#",
  lbracechar: "{",
  rbracechar: "}",
  AA: "Å",
  aa: "å",
  AE: "Æ",
  ae: "æ",
  DH: "Ð",
  dh: "ð",
  L: "Ł",
  l: "ł",
  O: "Ø",
  o: "ø",
  OE: "Œ",
  oe: "œ",
  ss: "ß",
  TH: "Þ",
  th: "þ",
  exclamdown: "¡",
  questiondown: "¿",
  ordf: "ª",
  ordm: "º",
  comma: ",",
};

const GLYPHS = {
  arrow: "→",
  bullet: "•",
  copyright: "©",
  dots: "…",
  enddots: "...",
  equiv: "≡",
  error: "error→",
  euro: "€",
  expansion: "→",
  geq: "≥",
  leq: "≤",
  minus: "−",
  point: "∗",
  pounds: "£",
  print: "⊣",
  registeredsymbol: "®",
  result: "⇒",
  textdegree: "°",
  tie: "\u00a0",
  LaTeX: "LaTeX",
  TeX: "TeX",
  guillemetleft: "«",
  guillemetright: "»",
  guillemotleft: "«",
  guillemotright: "»",
  guilsinglleft: "‹",
  guilsinglright: "›",
  quotedblbase: "„",
  quotedblleft: "“",
  quotedblright: "”",
  quoteleft: "‘",
  quoteright: "’",
  quotesinglbase: "‚",
};

/** The combining character of each accent. */
const ACCENTS = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  "=": "\u0304",
  u: "\u0306",
  dotaccent: "\u0307",
  '"': "\u0308",
  ringaccent: "\u030a",
  H: "\u030b",
  v: "\u030c",
  udotaccent: "\u0323",
  ",": "\u0327",
  ogonek: "\u0328",
  ubaraccent: "\u0332",
  tieaccent: "\u0361",
};

function addGlyph(parser: Parser, frame: Frame, command: string, value: string): void {
  parser.add({ type: "glyph", command, value, position: parser.span(frame) });
  parser.addAll(frame.phrasing);
}

function finishClick(parser: Parser, frame: Frame): void {
  const style = parser.collector.metadata.settings.get("clickstyle");
  const [command, value] = Object.entries(GLYPHS).find(([name]) => name === style) ?? ["arrow", GLYPHS.arrow];
  addGlyph(parser, frame, command, value);
}

function finishToday(parser: Parser, frame: Frame): void {
  const date = parser.options.today ?? new Date();
  const months = "January February March April May June July August September October November December";
  addGlyph(
    parser,
    frame,
    "today",
    `${months.split(" ")[date.getMonth()]} ${date.getDate()}, ${date.getFullYear()}`,
  );
}

function finishCodePoint(parser: Parser, frame: Frame): void {
  const digits = plainText(frame.phrasing).trim();
  const code = /^[\da-f]+$/i.test(digits) ? Number.parseInt(digits, 16) : Number.NaN;
  if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) parser.addText(String.fromCodePoint(code));
  else
    parser.report.error(
      frame.opening,
      "bad-argument",
      `@U needs a code point in hexadecimal, not "${digits}"`,
    );
}

/** A command that changes the letter after it, or those in its braces. */
function letterCommand(change: (letters: string, parser: Parser) => string): Command["run"] {
  return (parser, name) => {
    const { input } = parser;
    parser.beginPhrasing();
    input.readSpaces();
    expandAhead(parser);
    const next = input.peek();
    if (next === OPEN_BRACE) {
      openBraces(parser, name, (_, frame) => parser.addText(change(plainText(frame.phrasing), parser)));
    } else if (next === AT || next === CLOSE_BRACE || next === NEWLINE || next === END) {
      parser.error("missing-brace", `@${name} must be followed by a letter or by braces`);
    } else {
      parser.addText(change(input.readCharacter(), parser));
      parser.markContent();
    }
  };
}

function dotless(letter: string, parser: Parser): string {
  if (!/^[ij]?$/.test(letter)) parser.warnUnportable(`@dotless takes i or j, not "${letter}"`);
  return letter.replace("i", "ı").replace("j", "ȷ");
}

function accent(letters: string, mark: string): string {
  // An accent takes the place of the dot.
  const base = letters.replace("ı", "i").replace("ȷ", "j");
  const split = mark === ACCENTS.tieaccent ? 1 : base.length;
  return (base.slice(0, split) + mark + base.slice(split)).normalize("NFC");
}

/** A command of one symbol, which adds to running text. */
function symbol(add: Command["run"]): Command["run"] {
  return (parser, name) => {
    parser.beginPhrasing();
    parser.markContent();
    add(parser, name);
  };
}

/** Only where sentences are spaced does `@.` differ from a full stop. */
function endSentence(parser: Parser, command: string): void {
  if (parser.keepsLayout) parser.add({ type: "glyph", command, value: command, position: parser.here() });
  else parser.addText(command);
}

function addSpace(parser: Parser, name: string): void {
  if (name === "\n" && parser.frames.findLast(({ kind }) => kind !== "brace")?.syntax === "definition") {
    parser.addText(" ");
    return;
  }
  parser.add({ type: "glyph", command: " ", value: " ", position: parser.here() });
  if (name !== "\n") return;
  if (parser.frame.inLine) parser.input.source.offset--;
  else parser.lineIsBlank = true;
}

export const GLYPH_COMMANDS: CommandTable = [
  ...Object.entries(CHARACTERS).flatMap(([name, value]) =>
    commands(
      name,
      braceCommand((parser) => parser.addText(value)),
    ),
  ),
  ...Object.entries(GLYPHS).flatMap(([name, value]) =>
    commands(
      name,
      braceCommand((parser, frame) => addGlyph(parser, frame, name, value)),
    ),
  ),
  ...Object.entries(ACCENTS).flatMap(([name, mark]) =>
    commands(
      name,
      letterCommand((letters) => accent(letters, mark)),
    ),
  ),
  ...commands("dotless", letterCommand(dotless)),
  ...commands("click", braceCommand(finishClick)),
  ...commands("today", braceCommand(finishToday)),
  ...commands("U", braceCommand(finishCodePoint)),
  ...commands(
    "@ { } & \\",
    symbol((parser, name) => parser.addText(name)),
  ),
  ...commands(". ! ?", symbol(endSentence)),
  ...commands(
    "- / : |",
    symbol((parser, command) => parser.add({ type: "glyph", command, value: "", position: parser.here() })),
  ),
  ...commands(
    "*",
    symbol((parser) => parser.add({ type: "break", position: parser.here() })),
  ),
  ...[" ", "\t", "\n"].map((name): CommandTable[number] => [name, { run: symbol(addSpace) }]),
];
