import type { JsonMember } from "@keybook/keymap/json";
import { type Data, itemsOf, membersOf } from "../model/data.js";
import { fieldsOf, isField, isKeySection } from "./fields.js";
import { keyLikeness, keysIn, keysOfRecord } from "./key-values.js";

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** How sure it is that a value is keys, as for `keyLikeness`. */
function valueLikeness(value: Data): number {
  if (value.type === "number") return keysIn(value) ? 0.25 : 0;
  const texts = keysIn(value)?.texts ?? [];
  return sum(texts.map(keyLikeness)) / Math.max(texts.length, 1);
}

/** Whether a table is one binding with fields, such as `{ key = "q", desc = "Quit" }`. */
export function isRecord(node: Data): boolean {
  if (keysOfRecord(node).length === 0) return false;
  // A table of commands may have one that is called `shortcuts` or `default`.
  const others = membersOf(node).filter(
    ({ name }) => !isField(name) && !/mac|win|linux|darwin|osx/i.test(name),
  );
  const bound = others.filter(({ name, value }) => Math.max(keyLikeness(name), valueLikeness(value)) >= 0.5);
  return bound.length === 0 || (bound.length * 2 < others.length && fieldsOf(node, "command").length > 0);
}

/** Whether a table says what a key does, and is no table of further keys. */
export function isAction(node: Data): boolean {
  const members = membersOf(node);
  if (members.some(({ name }) => keyLikeness(name) === 1 || isKeySection(name))) return false;
  const isTagged = members.length === 1 && members.every(({ name }) => keyLikeness(name) === 0);
  return (
    isTagged ||
    [...fieldsOf(node, "command"), ...fieldsOf(node, "label")].some(
      ({ value }) => value.type !== "object" || isAction(value),
    )
  );
}

/** Whether a member holds a section, a prefix's keys or records, and is no binding by itself. */
export function isBranch({ name, value }: JsonMember): boolean {
  if (value.type === "array") {
    const isKeys = keyLikeness(name) > 0 && !isModeName(name);
    const holdsMore = (item: Data): boolean =>
      isRecord(item) || (!isKeys && (item.type === "object" || !!pairIn(item)));
    return value.items.some(holdsMore) && !keysIn(value);
  }
  if (value.type !== "object") return false;
  return (
    !keysIn(value) && !(keyLikeness(name) > 0 && !isModeName(name) && isAction(value) && !isRecord(value))
  );
}

/** Names of keys that are more often the names of modes and views. */
export const isModeName = (name: string): boolean =>
  /^(insert|help|menu|vim?|nav|app|all|cmd|cmp|git|log|tui|ui)$/i.test(name);

export type Direction = "keys-to-commands" | "commands-to-keys";

/** The evidence for each direction among a table's bindings. */
export function evidenceIn(leaves: readonly JsonMember[]): Record<Direction, number> {
  return {
    "keys-to-commands": sum(leaves.map(({ name }) => keyLikeness(name))),
    "commands-to-keys": sum(leaves.map(({ value }) => valueLikeness(value))),
  };
}

/** Whether a list's item is a pair, such as `["ctrl+s", "save"]`; if so, as a table's member. */
export function pairIn(item: Data): JsonMember | undefined {
  const [first, value] = item.type === "array" ? itemsOf(item) : [];
  return first?.type === "string" && value ? { ...first, name: first.value, value } : undefined;
}
