import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { type NotationName, notations } from "@keybook/core";
import { type KeymapOverrides, keymapOverrides, parseKeymapFile } from "@keybook/keymap/file";
import {
  expectJson,
  JsonError,
  type JsonNode,
  type JsonPosition,
  jsonProperties,
  parseJson,
} from "@keybook/keymap/json";
import { inPlace } from "./in-place.js";
import defaults from "./keymap.json" with { type: "json" };

const VERSION = 1;

/** The notations that are for people. */
export const READER_NOTATIONS: readonly NotationName[] = (Object.keys(notations) as NotationName[]).filter(
  (name) => name !== "texinfo" && name !== "aria",
);

/** Something that is wrong in the user's file. */
export interface Warning extends JsonPosition {
  readonly message: string;
}

/** What the command lends for reading that file. */
export interface PreferencesHost {
  /** A file's text. It throws an error whose message is the reason. */
  readText(path: string): string;
  didYouMean(word: string, known: Iterable<string>): string;
}

/** What the user's own file says. The reader never writes it. */
export interface Preferences {
  readonly path: string;
  /** The reader's keymaps, with the user's changes. */
  readonly keys: KeymapOverrides;
  readonly notation?: NotationName;
  readonly warnings: readonly Warning[];
}

function preferencesPath(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const named = XDG_CONFIG_HOME || (process.platform === "win32" && APPDATA);
  return join(named && isAbsolute(named) ? named : join(homedir(), ".config"), "keybook", "read.json");
}

function checkVersion(root: JsonNode): void {
  const node = expectJson(root, "object").members.find(({ name }) => name === "version")?.value;
  if (!node) throw new JsonError(`"version": ${VERSION} is missing`, root);
  const { value } = expectJson(node, "number");
  if (value === VERSION) return;
  throw new JsonError(`This file is of version ${value}, and this release reads version ${VERSION}`, node);
}

function notationOf(node: JsonNode, { didYouMean }: PreferencesHost): NotationName {
  const { value } = expectJson(node, "string");
  const notation = READER_NOTATIONS.find((name) => name === value);
  if (notation) return notation;
  const choices = READER_NOTATIONS.join(", ");
  throw new JsonError(
    `"notation" is one of ${choices}, not "${value}"${didYouMean(value, READER_NOTATIONS)}`,
    node,
  );
}

/** Names that this release lacks. They may be another release's, so the rest of the file still counts. */
function unknownNames(
  overrides: JsonNode,
  { keymaps, commands }: KeymapOverrides,
  { didYouMean }: PreferencesHost,
): JsonError[] {
  const check = (kind: string, name: string, known: ReadonlyMap<string, unknown>, at: JsonPosition) =>
    known.has(name) ? [] : [new JsonError(`Unknown ${kind} "${name}"${didYouMean(name, known.keys())}`, at)];
  return expectJson(overrides, "object").members.flatMap((map) => [
    ...check("keymap", map.name, keymaps, map),
    ...expectJson(map.value, "object").members.flatMap(({ value }) =>
      value.type === "string" ? check("command", value.value, commands, value) : [],
    ),
  ]);
}

function warningOf(error: unknown): Warning {
  if (error instanceof JsonError) return { line: error.line, column: error.column, message: error.reason };
  return { line: 1, column: 1, message: error instanceof Error ? error.message : String(error) };
}

/** Reads the user's file, if there is one. A damaged one is reported, and then counts for nothing. */
export function loadPreferences(host: PreferencesHost): Preferences {
  const path = preferencesPath();
  const keys = keymapOverrides(parseKeymapFile(JSON.stringify(defaults)));
  if (!existsSync(path)) return { path, keys, warnings: [] };
  try {
    const root = expectJson(parseJson(host.readText(path)), "object");
    checkVersion(root);
    const given = jsonProperties(root, ["version", "notation", "overrides"]);
    const notation = given.notation && notationOf(given.notation, host);
    if (!given.overrides) return { path, keys, notation, warnings: [] };
    const warnings = unknownNames(given.overrides, keys, host).map(warningOf);
    keys.load(inPlace({ ...root, members: root.members.filter(({ name }) => name !== "notation") }));
    return { path, keys, notation, warnings };
  } catch (error) {
    const warning = warningOf(error);
    return { path, keys, warnings: [{ ...warning, message: `${warning.message} (the file is ignored)` }] };
  }
}
