import { AT } from "./characters.js";
import { EXPANSION_COST, MAX_EXPANSION_DEPTH, MAX_NESTING } from "./limits.js";
import type { Parser } from "./parser.js";
import { Source } from "./source.js";

/** Takes `cost` from the allowance for expansion. When that runs out, says so and ends the parse. */
export function spend(parser: Parser, cost: number): boolean {
  parser.expansionAllowance -= cost + EXPANSION_COST;
  if (parser.expansionAllowance >= 0) return true;
  if (!parser.halted) {
    parser.error("limit", "Macros, values, includes or unclosed braces make too much text to read");
    parser.ranAway = parser.tokenSource.call !== undefined;
  }
  parser.halted = true;
  return false;
}

/** Whether the limits allow `size` more characters to be inserted from within `caller`. If not, says so. */
export function allowExpansion(parser: Parser, caller: Source, name: string, size: number): boolean {
  if (!spend(parser, size)) return false;
  if (caller.depth < MAX_EXPANSION_DEPTH) return true;
  parser.error(
    "limit",
    `Macros, values and includes are nested more than ${MAX_EXPANSION_DEPTH} deep, at ${name}`,
  );
  parser.input.abandonExpansions();
  return false;
}

/** Reads `pieces` next, in place of the call that has just been read. */
export function expand(
  parser: Parser,
  identity: string,
  pieces: readonly string[],
  recursive: boolean,
): void {
  const caller = parser.tokenSource;
  if (!recursive && caller.isWithin(identity)) {
    parser.error("recursion", `${identity} is used within its own expansion`);
    return;
  }
  const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
  if (!allowExpansion(parser, caller, identity, size)) return;
  parser.expansions++;
  if (!caller.call) parser.settled = parser.frames[1]?.base ?? parser.nodes.length;
  const call = caller.call ?? { ...parser.here(), expanded: true };
  parser.input.push(new Source(pieces.join(""), caller.file, identity, caller, call));
}

const COMMAND_NAME = /@([\w-]+)/y;

/** Expands the macros and values that come next, for a command that reads its argument itself. */
export function expandAhead(parser: Parser): void {
  const { input, tokenSource, tokenStart } = parser;
  while (!parser.halted && input.peek() === AT) {
    const { source } = input;
    COMMAND_NAME.lastIndex = source.offset;
    const written = COMMAND_NAME.exec(source.text)?.[1] ?? "";
    const name = parser.aliases.get(written) ?? written;
    const command = parser.command(name);
    if (!command?.expands) break;
    parser.tokenSource = source;
    parser.tokenStart = source.offset;
    source.offset += written.length + 1;
    if (++parser.lookaheads > MAX_NESTING) parser.haltTooDeep();
    else command.run(parser, name);
    parser.lookaheads--;
  }
  parser.tokenSource = tokenSource;
  parser.tokenStart = tokenStart;
}

/** Takes a word that `pattern` matches, in which macros and values may have a part. */
export function readExpandedWord(parser: Parser, pattern: RegExp): string {
  let word = "";
  for (;;) {
    expandAhead(parser);
    const piece = parser.input.match(pattern)?.[0];
    if (!piece) return word;
    word += piece;
  }
}
