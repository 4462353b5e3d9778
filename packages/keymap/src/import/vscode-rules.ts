import type { Keys, Platform } from "@keybook/core";
import { JsonError, quote } from "../json/error.js";
import { expectJson, propertyOf, stringOf } from "../json/expect.js";
import { jsonValue } from "../json/parse.js";
import type { JsonNode, JsonPosition } from "../json/types.js";
import { readVsCodeKeys } from "./vscode-keys.js";

/** One entry of a list of keybindings, for one platform's keys. */
export interface Rule {
  readonly place: JsonPosition;
  /** Only a removal may lack them. */
  readonly keys?: Keys;
  /** Starts with `-` for a removal, and is empty to turn a key off. */
  readonly command: string;
  readonly args?: unknown;
  readonly when: string;
}

const variants = {
  mac: ["mac", "isMac"],
  windows: ["win", "isWindows"],
  linux: ["linux", "isLinux"],
} as const;

function keysOf(node: JsonNode): Keys {
  const keys = readVsCodeKeys(stringOf(node));
  if (keys) return keys;
  throw new JsonError(`Unknown key in ${quote(stringOf(node))}`, node);
}

/** The keys with `Mod`, if Cmd for Ctrl is all that sets a Mac apart. */
function portable(key: JsonNode, mac: JsonNode): Keys | undefined {
  const keys = readVsCodeKeys(stringOf(key), "control");
  return String(keys) === String(readVsCodeKeys(stringOf(mac), "super")) ? keys : undefined;
}

const both = (first: string, second: string): string =>
  second ? `${first} && ${second.includes("||") ? `(${second})` : second}` : first;

/** @throws {JsonError} for an entry that VS Code would ignore. */
export function readRules(place: JsonNode, platform: Platform | undefined): Rule[] {
  const given = (name: string): JsonNode | undefined => {
    const node = propertyOf(place, name);
    return node && expectJson(node, "string", "null").value?.trim() ? node : undefined;
  };
  const named = propertyOf(expectJson(place, "object"), "command");
  if (!named) throw new JsonError('"command" is missing', place);
  const command = expectJson(named, "string", "null").value ?? "";
  const [key, mac, condition, args] = [given("key"), given("mac"), given("when"), propertyOf(place, "args")];
  const when = condition ? stringOf(condition).trim().replace(/\s+/g, " ") : "";
  const rule = { place, command, when, ...(args && { args: jsonValue(args) }) };

  const others = Object.values(variants).filter(([property]) => given(property));
  if (!key && others.length === 0) {
    if (command.startsWith("-")) return [rule];
    // An empty key is how an extension lists a command for users to bind.
    if (propertyOf(place, "key")) return [];
    throw new JsonError('"key" is missing', place);
  }
  if (platform) {
    const chosen = given(variants[platform][0]) ?? key;
    return chosen ? [{ ...rule, keys: keysOf(chosen) }] : [];
  }
  const usual = key && keysOf(key);
  const shared = key && mac && portable(key, mac);
  const rules: Rule[] = usual ? [{ ...rule, keys: shared ?? usual }] : [];
  for (const [property, context] of others) {
    const keys = keysOf(given(property) as JsonNode);
    if ((property === "mac" && shared) || String(keys) === String(usual)) continue;
    rules.push({ ...rule, keys, when: both(context, when) });
  }
  return rules;
}
