import { AT, BACKSLASH, CLOSE_BRACE, COMMA, END, isWhitespace, OPEN_BRACE } from "./characters.js";
import { spend } from "./expansion.js";
import { MAX_NESTING } from "./limits.js";
import type { Parser } from "./parser.js";

const BLOCK_BOUNDARY = /^[ \t]*@(end[ \t]+)?([a-z]+)(?![\w-])/;
const ORDINARY = /^[^@{},\\]+/;

/** Takes the lines up to `@end name` as they stand. Blocks of the same name nest, except `@verbatim`. */
export function readRawBlock(parser: Parser, name: string): string {
  const { input } = parser;
  const position = parser.here();
  let body = "";
  let depth = 1;
  const nests = name === "ignore" ? ignoresBalance(parser) : name !== "verbatim";
  while (input.peek() !== END) {
    const { source } = input;
    const start = source.offset;
    source.offset = source.text.indexOf("\n", start) + 1 || source.text.length;
    const line = source.text.slice(start, source.offset);
    const match = BLOCK_BOUNDARY.exec(line);
    if (match?.[2] === name) depth += match[1] ? -1 : Number(nests);
    if (match && depth === 0) {
      source.offset = start + match[0].length;
      parser.markContent();
      if (!/^[ \t]*(\n|$|\x7f|@)/.test(line.slice(match[0].length))) {
        const place = source.point(start);
        const at = source.call ?? { start: place, end: place, file: source.file };
        parser.report.warn(at, "unportable", `There is text after @end ${name}`);
      }
      parser.skipLineEnd();
      return body.endsWith("\n") ? body.slice(0, -1) : body;
    }
    body += line;
  }
  parser.report.error(position, "unclosed-block", `@${name} has no matching @end ${name}`);
  return body;
}

/** Some manuals nest `@ignore` and others rely on the first `@end ignore` ending it; only the former balance. */
function ignoresBalance(parser: Parser): boolean {
  const { text, offset } = parser.input.source;
  const boundary = /^[ \t]*@(end[ \t]+)?ignore\b/gm;
  boundary.lastIndex = offset;
  let depth = 1;
  for (let match = boundary.exec(text); match; match = boundary.exec(text)) {
    depth += match[1] ? -1 : 1;
    if (depth === 0) return true;
  }
  // The search has read the rest of the text, and must not do so without bound.
  spend(parser, text.length - offset);
  return false;
}

/**
 * Takes up to `count` arguments as they stand, after the opening brace; further commas are part of the
 * last. With `unescaping`, a backslash quotes a comma, brace or backslash, as in macro calls.
 */
export function readRawArguments(
  parser: Parser,
  name: string,
  count: number,
  unescaping: boolean,
): string[] | undefined {
  const { input } = parser;
  const position = parser.here();
  const [first, firstOffset] = [input.source, input.source.offset];
  const values: string[] = [];
  let value = "";
  let depth = 1;
  for (let code = input.peek(); code !== END; code = input.peek()) {
    if (code === OPEN_BRACE && ++depth > MAX_NESTING) {
      parser.haltTooDeep();
      return undefined;
    }
    if (code === CLOSE_BRACE) depth--;
    const character = input.readCharacter();
    if (depth === 0) return [...values, value];
    if (code === AT) {
      value += character + input.readCharacter();
    } else if (code === BACKSLASH && unescaping && isQuotable(input.peek())) {
      value += input.readCharacter();
    } else if (code === COMMA && depth === 1 && values.length + 1 < count) {
      values.push(value);
      value = "";
    } else if (value || !isWhitespace(code)) {
      value += character + (input.match(ORDINARY)?.[0] ?? "");
    }
  }
  parser.report.error(position, "unclosed-brace", `@${name} has no closing brace`);
  // Going back keeps the text, but doing so without bound would take quadratic time.
  if (input.source === first && spend(parser, first.text.length - firstOffset)) first.offset = firstOffset;
  return undefined;
}

function isQuotable(code: number): boolean {
  return code === BACKSLASH || code === COMMA || code === OPEN_BRACE || code === CLOSE_BRACE;
}
