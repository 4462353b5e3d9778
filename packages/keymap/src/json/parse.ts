import { JsonError, quote } from "./error.js";
import { Scanner } from "./scanner.js";
import type { JsonMember, JsonNode, JsonOptions } from "./types.js";

const MAX_DEPTH = 200;

function unexpected(scanner: Scanner, wanted: string): JsonError {
  const position = scanner.position();
  const found = scanner.take(/[\w$.+-]+|./suy);
  return new JsonError(`Expected ${wanted}, found ${found ? quote(found) : "the end of the file"}`, position);
}

function readString(scanner: Scanner): string {
  const start = scanner.offset++;
  // All but the quotation mark, the backslash and control characters.
  const plain = /[ !#-[\]-\uffff]*/y;
  let value = scanner.take(plain);
  while (scanner.text[scanner.offset] === "\\") {
    const sequence = scanner.take(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y);
    if (!sequence) throw new JsonError("Unknown escape; write a backslash as \\\\", scanner.position());
    value += JSON.parse(`"${sequence}"`) + scanner.take(plain);
  }
  const end = scanner.text[scanner.offset++] ?? "\n";
  if (end === '"') return value;
  if (end === "\n") throw new JsonError("This string is never closed", scanner.position(start));
  const written = JSON.stringify(end).slice(1, -1);
  throw new JsonError(`Write this control character as ${written}`, scanner.position(scanner.offset - 1));
}

function readList<Item>(scanner: Scanner, close: string, readItem: () => Item): Item[] {
  const start = scanner.position();
  const items: Item[] = [];
  scanner.offset++;
  while (scanner.peek() !== close) {
    if (!scanner.peek()) throw new JsonError(`This bracket is never closed with "${close}"`, start);
    items.push(readItem());
    const next = scanner.peek();
    if (next === ",") scanner.offset++;
    else if (next && next !== close) throw unexpected(scanner, `"," or "${close}"`);
  }
  scanner.offset++;
  return items;
}

function readMember(scanner: Scanner, depth: number): JsonMember {
  if (scanner.peek() !== '"') throw unexpected(scanner, "a name in double quotes");
  const { file, line, column } = scanner.position();
  const name = readString(scanner);
  if (scanner.peek() !== ":") throw unexpected(scanner, '":"');
  scanner.offset++;
  return { file, line, column, name, value: readValue(scanner, depth) };
}

function readValue(scanner: Scanner, depth: number): JsonNode {
  const first = scanner.peek();
  const { file, line, column } = scanner.position();
  if (first === '"') return { file, line, column, type: "string", value: readString(scanner) };
  if (first === "{" || first === "[") {
    if (depth === MAX_DEPTH) throw new JsonError(`Nested more than ${MAX_DEPTH} deep`, scanner.position());
    if (first === "[") {
      const items = readList(scanner, "]", () => readValue(scanner, depth + 1));
      return { file, line, column, type: "array", items };
    }
    const members = readList(scanner, "}", () => readMember(scanner, depth + 1));
    return { file, line, column, type: "object", members };
  }
  const word = scanner.take(/(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y);
  if (!word) throw unexpected(scanner, "a value");
  if (word === "null") return { file, line, column, type: "null", value: null };
  return word === "true" || word === "false"
    ? { file, line, column, type: "boolean", value: word === "true" }
    : { file, line, column, type: "number", value: Number(word) };
}

export function readDocument(scanner: Scanner): JsonNode {
  const root = readValue(scanner, 0);
  if (scanner.peek()) throw unexpected(scanner, "the end of the file");
  return root;
}

/**
 * Reads JSON to a tree with positions. Comments, trailing commas, a byte-order mark and any line ends are
 * allowed.
 * @throws {JsonError} for anything else that is not JSON, and for nesting more than 200 deep.
 */
export const parseJson = (text: string, { file }: JsonOptions = {}): JsonNode =>
  readDocument(new Scanner(text, file));

/** The plain value of a tree, as `JSON.parse` would give it. */
export function jsonValue(node: JsonNode): unknown {
  if (node.type === "array") return node.items.map(jsonValue);
  if (node.type !== "object") return node.value;
  return Object.fromEntries(node.members.map(({ name, value }) => [name, jsonValue(value)]));
}
