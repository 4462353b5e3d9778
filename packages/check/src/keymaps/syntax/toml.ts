import { JsonError, type JsonMember, type JsonPosition } from "@keybook/keymap/json";
import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { type Data, propertyOf } from "../model/data.js";
import type { Parsed } from "./types.js";

const placeOf = ({ loc }: AST.TOMLNode): JsonPosition => ({
  line: loc.start.line,
  column: loc.start.column + 1,
});

/** The table or list at `step` within `parent`. TOML fills these bit by bit, so it is made when first named. */
function enter(
  parent: Data,
  step: string | number,
  next: string | number | undefined,
  place: JsonPosition,
): Data {
  const known = parent.type === "array" ? parent.items[Number(step)] : propertyOf(parent, `${step}`);
  if (known) return known;
  const value: Data =
    typeof next === "number"
      ? { ...place, type: "array", items: [] }
      : { ...place, type: "object", members: [] };
  add(parent, { ...place, name: `${step}`, value });
  return value;
}

function add(parent: Data, member: JsonMember): void {
  if (parent.type === "array") (parent.items as Data[]).push(member.value);
  else if (parent.type === "object") (parent.members as JsonMember[]).push(member);
}

const descend = (from: Data, path: readonly (string | number)[], place: JsonPosition): Data =>
  path.reduce<Data>((parent, step, index) => enter(parent, step, path[index + 1], place), from);

function fill(table: Data, body: readonly (AST.TOMLKeyValue | AST.TOMLTable)[]): Data {
  for (const node of body) {
    const place = placeOf(node);
    if (node.type === "TOMLTable") {
      fill(descend(table, node.resolvedKey, place), node.body);
    } else {
      const names = node.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value));
      const name = names.pop() ?? "";
      add(descend(table, names, place), { ...place, name, value: convert(node.value) });
    }
  }
  return table;
}

function convert(node: AST.TOMLContentNode): Data {
  const place = placeOf(node);
  if (node.type === "TOMLArray") return { ...place, type: "array", items: node.elements.map(convert) };
  if (node.type === "TOMLInlineTable") return fill({ ...place, type: "object", members: [] }, node.body);
  const { value } = node;
  if (typeof value === "number") return { ...place, type: "number", value };
  if (typeof value === "boolean") return { ...place, type: "boolean", value };
  return { ...place, type: "string", value: "datetime" in node ? node.datetime : String(value) };
}

export function parseToml(text: string, file: string): Parsed {
  try {
    const { body, comments } = parseTOML(text, { tomlVersion: "1.1" });
    return {
      root: fill({ line: 1, column: 1, type: "object", members: [] }, body[0].body),
      comments: new Map(comments.map(({ loc, value }) => [loc.start.line, value])),
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new JsonError(error.message, { file, line: error.lineNumber, column: error.column + 1 });
  }
}
