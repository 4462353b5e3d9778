import { JsonError, type JsonMember, type JsonPosition } from "@keybook/keymap/json";
import {
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Pair,
  parseDocument,
} from "yaml";
import { type Data, itemsOf, membersOf } from "../model/data.js";
import type { Parsed } from "./types.js";

/** Aliases are copied out, so a small file can stand for a vast tree, or an endless one. */
const MAX_VALUES = 200_000;
const MAX_DEPTH = 200;

export function parseYaml(text: string, file: string): Parsed {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false });
  const comments = new Map<number, string>();
  let count = 0;

  function placeAt(offset = 0): JsonPosition {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col };
  }
  const placeOf = (node: unknown): JsonPosition => placeAt(isNode(node) ? node.range?.[0] : 0);

  function convertPair({ key, value }: Pair, depth: number): readonly JsonMember[] {
    // As written, so that the keys `0`, `~` and `<<` stay themselves.
    const name = isScalar(key) ? (key.source ?? String(key.value)) : String(key);
    const converted = convert(value, depth);
    const merged = name === "<<" ? itemsOf(converted).flatMap(membersOf) : [];
    return merged.length > 0 ? merged : [{ ...placeOf(key), name, value: converted }];
  }

  function convert(node: unknown, depth: number): Data {
    const place = placeOf(node);
    if (++count > MAX_VALUES || depth > MAX_DEPTH)
      throw new JsonError("This is too large or nested too deeply", place);
    if (isAlias(node)) return convert(node.resolve(document), depth + 1);
    if ((isScalar(node) || (isCollection(node) && node.flow)) && node.comment)
      comments.set(place.line, node.comment);
    if (isSeq(node))
      return { ...place, type: "array", items: node.items.map((item) => convert(item, depth + 1)) };
    if (isMap(node)) {
      return {
        ...place,
        type: "object",
        members: node.items.flatMap((pair) => convertPair(pair, depth + 1)),
      };
    }
    const value = isScalar(node) ? node.value : null;
    if (typeof value === "number") return { ...place, type: "number", value };
    if (typeof value === "boolean") return { ...place, type: "boolean", value };
    return value === null
      ? { ...place, type: "null", value }
      : { ...place, type: "string", value: String(value) };
  }

  const [error] = document.errors;
  if (error) throw new JsonError(error.message, placeAt(error.pos[0]));
  return { root: convert(document.contents, 0), comments };
}
