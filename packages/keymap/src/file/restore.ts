import { tryParseKeys } from "@keybook/core";
import { propertyOf } from "../json/expect.js";
import { jsonValue, readDocument } from "../json/parse.js";
import { type Commented, inline, type Printable, type PrintableMember, print } from "../json/print.js";
import { Scanner } from "../json/scanner.js";
import type { JsonMember, JsonNode, JsonPosition } from "../json/types.js";

type Pair = readonly [written: JsonMember, printed: PrintableMember];

/** How deep the members whose names are keys lie: in `keymaps`, a map, `bindings`. */
const KEYS_DEPTH = 3;

const spelling = (name: string): string =>
  name
    .split(" .. ")
    .map((keys) => tryParseKeys(keys)?.join(" ") ?? keys)
    .join(" .. ");

/** Pairs each member that will be printed with the one that it was read from, in the order of the text. */
function* pair(node: JsonNode, printed: Printable, depth: number): Generator<Pair> {
  if (node.type !== "object" || typeof printed === "string") return;
  const waiting = new Map<string, PrintableMember[]>();
  for (const member of printed) {
    if (!waiting.get(member.name)?.push(member)) waiting.set(member.name, [member]);
  }
  for (const written of node.members) {
    const member = waiting.get(depth === KEYS_DEPTH ? spelling(written.name) : written.name)?.shift();
    if (!member) continue;
    yield [written, member];
    yield* pair(written.value, member.value, depth + 1);
  }
}

const precedes = (first: JsonPosition, second: JsonPosition): boolean =>
  (first.line - second.line || first.column - second.column) < 0;

/** Prints a keymap file with what only the text it was read from holds: comments, spellings and `$schema`. */
export function printLike(members: readonly PrintableMember[], source: string): string {
  const scanner = new Scanner(source, undefined);
  const root = readDocument(scanner);
  const schema = propertyOf(root, "$schema");
  const printed = schema ? [{ name: "$schema", value: inline(jsonValue(schema)) }, ...members] : members;
  const pairs = [...pair(root, printed, 0)];
  for (const [written, member] of pairs) member.name = written.name;

  const whole: Commented = {};
  const attach = (target: Commented, side: keyof Commented, text: string): void => {
    target[side] ??= [];
    target[side].push(text);
  };
  let next = 0;
  for (const comment of scanner.comments) {
    while (next < pairs.length && precedes((pairs[next] as Pair)[0], comment)) next++;
    const [previous, following] = [pairs[next - 1], pairs[next]];
    if (precedes(comment, root)) attach(whole, "before", comment.text);
    else if (previous?.[0].line === comment.line)
      attach(previous[1], typeof previous[1].value === "string" ? "after" : "before", comment.text);
    else attach(following?.[1] ?? whole, following ? "before" : "after", comment.text);
  }
  return print(printed, whole);
}
