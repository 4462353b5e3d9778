import { type Key, KeySyntaxError, type Keys, parseKeys } from "@keybook/core";
import { keyAlias } from "../alias.js";
import { setRange } from "../edit.js";
import { KeymapError } from "../error.js";
import { JsonError, quote } from "../json/error.js";
import { expectJson, jsonProperties, stringOf } from "../json/expect.js";
import { jsonValue } from "../json/parse.js";
import type { JsonMember, JsonNode, JsonPosition } from "../json/types.js";
import { pathOf } from "../keymap.js";
import { define } from "../layer.js";
import type { Step } from "../steps.js";
import type { Binding, Keymap } from "../types.js";

export type FindKeymap = (name: JsonNode) => Keymap;

const MAX_KEYS = 100;

/** Reads keys that stand `skip` characters into the string at `place`. */
function readKeys(text: string, place: JsonPosition, skip = 0): Keys {
  try {
    return parseKeys(text);
  } catch (error) {
    if (!(error instanceof KeySyntaxError)) throw error;
    const hint = error.suggestion ? `; did you mean ${quote(error.suggestion)}?` : "";
    const column = place.column + skip + JSON.stringify(text.slice(0, error.position)).length - 1;
    throw new JsonError(`${error.reason} in ${quote(text)}${hint}`, { ...place, column });
  }
}

/**
 * Keys that are already spelled as `parseKeys` would give them, as most of a large file is: characters and ASCII keys
 * with Control or Meta, and the paths of remappings and menu items.
 */
const PLAIN_KEYS =
  /^(?:(?:C-(?:M-)?[!-@[-~]|(?:M-)?[!-~]|(?:C-)?(?:M-)?(?:RET|TAB|ESC|DEL|SPC))(?: (?!$)|$))+$|^<(?:remap|menu-bar)>(?: <[a-z][\w-]+>)+$/;

/** Reads keys to bind. */
export function readSequence(text: string, place: JsonPosition): Keys {
  const keys = PLAIN_KEYS.test(text) ? (text.split(" ") as Key[]) : readKeys(text, place);
  if (keys.length > MAX_KEYS) throw new JsonError(`A key sequence has at most ${MAX_KEYS} keys`, place);
  return keys;
}

function readCommand(node: JsonNode): string | null {
  const { value } = expectJson(node, "string", "null");
  if (value === "") throw new JsonError("A command's name is missing; null unbinds a key", node);
  return value;
}

function readAlias(node: JsonNode, find: FindKeymap): Binding {
  const { keymap, keys } = jsonProperties(node, ["keymap", "keys"]);
  if (!keymap || !keys) throw new JsonError('An alias needs "keymap" and "keys"', node);
  return keyAlias(find(keymap), readKeys(stringOf(keys), keys));
}

function readSeparator(node: JsonNode): true | string {
  const { value } = expectJson(node, "boolean", "string");
  if (value === false) throw new JsonError("A separator is true, or the name of a style", node);
  return value;
}

const condition = (node: JsonNode): boolean | string => expectJson(node, "string", "boolean").value;

const flag = (node: JsonNode): boolean => expectJson(node, "boolean").value;

const readers = {
  command: readCommand,
  macro: (node: JsonNode): Keys => readKeys(stringOf(node), node),
  keymap: (node: JsonNode, find: FindKeymap): Keymap => find(node),
  alias: readAlias,
  args: jsonValue,
  when: condition,
  preferred: flag,
  repeat: flag,
  inTextFields: flag,
  yieldToControls: flag,
  label: stringOf,
  help: stringOf,
  icon: stringOf,
  enable: condition,
  visible: condition,
  toggle: condition,
  radio: condition,
  separator: readSeparator,
};

/** The properties that a saved binding may have, in the order in which they are written. */
export const bindingProperties = Object.keys(readers) as readonly Exclude<
  keyof Binding,
  "filter" | "yieldTo"
>[];

export function readBinding(node: JsonNode, find: FindKeymap): Binding {
  if (expectJson(node, "string", "null", "object").type !== "object") return { command: readCommand(node) };
  const properties = jsonProperties(node, bindingProperties);
  const [first, second] = (["command", "macro", "keymap", "alias"] as const).filter(
    (name) => properties[name],
  );
  if (second) throw new JsonError(`A binding cannot have both "${first}" and "${second}"`, node);
  const binding = {};
  for (const [name, value] of Object.entries(properties)) {
    const read = readers[name as keyof typeof readers](value, find);
    Object.assign(binding, name === "alias" ? read : { [name]: read });
  }
  return binding;
}

/** For a Meta key beneath a bound `ESC`, how that was spelled: nobody would look for it under `C-[`. */
function culpritOf(map: Keymap, error: KeymapError): string {
  const { written = "ESC" } = map.entries.get("ESC") ?? {};
  const isCulprit = error.message.includes("starts with ESC,") && written !== "ESC";
  return isCulprit ? `: it is bound as ${quote(written)}. Write Ctrl+[ or Escape for a key of its own` : "";
}

/**
 * Binds the keys, or the range `a .. z`, that a member is named for. `paths` keeps the sequences that have been
 * read, since the maps of a file bind much the same ones.
 */
export function bindMember(
  map: Keymap,
  member: JsonMember,
  binding: Binding,
  paths: Map<string, Step[]> = new Map(),
): void {
  const { name } = member;
  const dots = name.indexOf(" .. ");
  try {
    if (dots < 0) {
      const path = paths.get(name) ?? pathOf(readSequence(name, member));
      paths.set(name, path);
      define(map, path, binding, name);
    } else {
      const first = readSequence(name.slice(0, dots), member);
      setRange(map, first, readKeys(name.slice(dots + 4), member, dots + 4), binding);
    }
  } catch (error) {
    throw error instanceof KeymapError ? new JsonError(error.message + culpritOf(map, error), member) : error;
  }
}
