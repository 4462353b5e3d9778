import type { Keys, Platform } from "@keybook/core";
import { PLATFORMS } from "../file/platforms.js";
import { JsonError, quote } from "../json/error.js";
import { expectJson, propertyOf, stringOf } from "../json/expect.js";
import { jsonValue } from "../json/parse.js";
import type { JsonNode, JsonPosition } from "../json/types.js";
import { readVsCodeKeys } from "./vscode-keys.js";
import { platformsOf, termsOf } from "./vscode-when.js";

/** One entry of a list of keybindings. */
export interface Rule {
  readonly place: JsonPosition;
  /** Its `key`, with `Mod` if Cmd for Ctrl is all that sets a Mac apart. */
  readonly usual: Keys | undefined;
  /** Its keys on each platform where it holds. A removal that names no key has `[]`, which starts any keys. */
  readonly keys: ReadonlyMap<Platform, Keys>;
  /** Starts with `-` for a removal, and is empty to turn a key off. */
  readonly command: string;
  readonly args?: unknown;
  readonly when: string;
  readonly terms: readonly string[];
}

export const isRemoval = ({ command }: Rule): boolean => command.startsWith("-");

const PROPERTIES: Readonly<Record<Platform, string>> = { mac: "mac", windows: "win", linux: "linux" };

function keysOf(node: JsonNode): Keys {
  const keys = readVsCodeKeys(stringOf(node));
  if (keys) return keys;
  throw new JsonError(`Unknown key in ${quote(stringOf(node))}`, node);
}

function portable(key: JsonNode, mac: JsonNode): Keys | undefined {
  const keys = readVsCodeKeys(stringOf(key), "control");
  return String(keys) === String(readVsCodeKeys(stringOf(mac), "super")) ? keys : undefined;
}

/** @throws {JsonError} for an entry that VS Code would ignore. */
export function readRule(place: JsonNode): Rule {
  const given = (name: string): JsonNode | undefined => {
    const node = propertyOf(place, name);
    return node && expectJson(node, "string", "null").value?.trim() ? node : undefined;
  };
  const named = propertyOf(expectJson(place, "object"), "command");
  if (!named) throw new JsonError('"command" is missing', place);
  const command = expectJson(named, "string", "null").value ?? "";
  const [key, mac, condition, args] = [given("key"), given("mac"), given("when"), propertyOf(place, "args")];
  const when = condition ? stringOf(condition).trim().replace(/\s+/g, " ") : "";
  const terms = termsOf(when);

  const hasKeys = key !== undefined || Object.values(PROPERTIES).some(given);
  const removesAll = !hasKeys && command.startsWith("-");
  // An empty key is how an extension lists a command for users to bind.
  if (!hasKeys && !removesAll && !propertyOf(place, "key")) throw new JsonError('"key" is missing', place);
  const possible = platformsOf(terms);
  const keys = new Map<Platform, Keys>();
  for (const platform of PLATFORMS) {
    const node = given(PROPERTIES[platform]) ?? key;
    if (possible.includes(platform) && (node || removesAll)) keys.set(platform, node ? keysOf(node) : []);
  }
  const usual = key && ((mac && portable(key, mac)) ?? keysOf(key));
  return { place, usual, keys, command, when, terms, ...(args && { args: jsonValue(args) }) };
}
