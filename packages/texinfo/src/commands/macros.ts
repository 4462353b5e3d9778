import { NEWLINE, OPEN_BRACE } from "../characters.js";
import { expand } from "../expansion.js";
import { type CommandTable, commands } from "../frame.js";
import { type Parser, trimSource, withoutComment } from "../parser.js";
import { readRawArguments, readRawBlock } from "../raw-text.js";

interface Macro {
  /** The defining command: `macro`, `rmacro` or `linemacro`. */
  kind: string;
  arity: number;
  /** Text, and the numbers of the parameters between. */
  body: (string | number)[];
}

const SIGNATURE = /^([a-z\d][\w-]*)\s*(?:\{([^{}]*)\})?/i;

/** Built-in commands that a manual written for makeinfo may well define for itself. */
const KEYMAP_MARKUP = /^key(for|table|map)$/;

function defineMacro(parser: Parser, kind: string): void {
  const position = parser.here();
  const line = parser.readRawLine();
  const signature = SIGNATURE.exec(line);
  const source = readRawBlock(parser, kind);
  const [, name, list = ""] = signature ?? [];
  if (!name) {
    parser.report.error(position, "missing-argument", `@${kind} needs a name`);
    return;
  }
  if (parser.builtins.has(name) && !KEYMAP_MARKUP.test(name)) {
    parser.report.warn(position, "redefined-command", `@${name} is a Texinfo command, and is now redefined`);
  }
  const names = list.trim() ? list.split(",").map((parameter) => parameter.trim()) : [];
  if (signature?.[0].length !== line.length || names.some((parameter) => !/^[\w-]+$/.test(parameter))) {
    parser.warnUnportable(`@${kind} takes a name, and then only words between commas in braces`, position);
  }
  const parameters = new Map(names.map((parameter, index) => [parameter, index]));
  const body = source.split(/(\\[\w-]*\\)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece === "\\\\") return "\\";
    const parameter = parameters.get(piece.slice(1, -1));
    if (parameter === undefined)
      parser.report.warn(position, "bad-argument", `${piece} is not a parameter of @${name}`);
    return parameter ?? piece;
  });
  const macro = { kind, arity: names.length, body };
  parser.aliases.delete(name);
  parser.defined.set(name, { expands: true, run: (_, called) => callMacro(parser, called, macro) });
}

function callMacro(parser: Parser, name: string, macro: Macro): void {
  const values =
    macro.kind === "linemacro"
      ? readLineArguments(parser, name, macro.arity)
      : readArguments(parser, name, macro.arity);
  if (!values) return;
  const pieces = macro.body.map((piece) => (typeof piece === "string" ? piece : (values[piece] ?? "")));
  // Empty arguments make a long body cost time though it yields no text.
  parser.expansionAllowance -= pieces.length;
  expand(parser, `@${name}`, pieces, macro.kind === "rmacro");
}

function readArguments(parser: Parser, name: string, arity: number): string[] | undefined {
  const { input } = parser;
  if (arity > 0) input.match(arity > 1 ? /^\s+(?=\{)/ : /^[ \t]+(?=\{)/);
  if (!input.accept(OPEN_BRACE)) {
    if (arity === 1) return [withoutComment(input.readLine()).trimStart()];
    if (arity > 1) parser.error("missing-brace", `@${name} takes ${arity} arguments, in braces`);
    return [];
  }
  const values = readRawArguments(parser, name, arity > 1 ? arity + 1 : 1, true);
  if (values && values.length > Math.max(arity, 1)) {
    parser.error("bad-argument", `@${name} takes only ${arity} arguments; write @comma{} for a comma`);
    values[arity - 1] += `, ${values.pop()}`;
  } else if (arity === 0 && values?.[0]) {
    parser.error("bad-argument", `@${name} takes no argument`);
  }
  return values;
}

/** By how much the braces that a line opens outnumber those that it closes. */
function braceBalance(line: string): number {
  const braces = line.replace(/@.|[^{}]/g, "");
  return 2 * braces.replaceAll("}", "").length - braces.length;
}

/** Takes the rest of the line, and the next ones while it ends in a lone `@` or a brace is open. */
function readContinuedLine(parser: Parser, name: string): string {
  const { input } = parser;
  const position = parser.here();
  let whole = "";
  let depth = 0;
  for (;;) {
    const line = withoutComment(input.readLine());
    whole += line;
    depth += braceBalance(line);
    const goesOn = depth > 0 || line.replaceAll("@@", "").endsWith("@");
    if (!goesOn || !input.accept(NEWLINE)) break;
    whole += "\n";
  }
  if (depth > 0)
    parser.report.error(position, "unclosed-brace", `An argument of @${name} has no closing brace`);
  return trimSource(whole);
}

/** Splits a line at spaces outside braces. The last argument takes the rest. */
function readLineArguments(parser: Parser, name: string, arity: number): string[] {
  const values: string[] = [];
  let value = "";
  let depth = 0;
  /** Where the braces that open `value` closed. */
  let groupEnd = -1;
  const finish = (): void => {
    values.push(value.startsWith("{") && groupEnd === value.length ? value.slice(1, -1) : value);
    [value, groupEnd] = ["", -1];
  };
  for (const [token] of readContinuedLine(parser, name).matchAll(/@.|[ \t]+|[{}]|[^@ \t{}]+|@/gs)) {
    if (depth === 0 && /^[ \t]/.test(token) && values.length + 1 < arity) {
      finish();
      continue;
    }
    value += token;
    if (token === "{") depth++;
    if (token === "}" && --depth === 0 && groupEnd < 0) groupEnd = value.length;
  }
  finish();
  return values;
}

function undefineMacro(parser: Parser): void {
  const position = parser.here();
  const name = parser.readRawLine();
  if (name) parser.defined.delete(name);
  else parser.warnUnportable("@unmacro needs a name", position);
}

function defineAlias(parser: Parser): void {
  const position = parser.here();
  const [, name, existing] = /^([a-z\d][\w-]*)\s*=\s*([a-z\d][\w-]*)$/i.exec(parser.readRawLine()) ?? [];
  if (!name || !existing) {
    parser.report.error(position, "bad-argument", "@alias must have the form new=existing");
    return;
  }
  const target = parser.aliases.get(existing) ?? existing;
  if (target === name) parser.report.error(position, "recursion", `@${name} would be an alias of itself`);
  else parser.aliases.set(name, target);
}

export const MACRO_COMMANDS: CommandTable = [
  ...commands("macro rmacro linemacro", defineMacro),
  ...commands("unmacro", undefineMacro),
  ...commands("alias", defineAlias),
];
