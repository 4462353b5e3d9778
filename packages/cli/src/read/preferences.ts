import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import type { NotationName } from "@keybook/core";
import { type KeymapOverrides, keymapOverrides, parseKeymapFile } from "@keybook/keymap/file";
import {
  expectJson,
  JsonError,
  type JsonNode,
  type JsonPosition,
  jsonProperties,
  jsonValue,
  parseJson,
} from "@keybook/keymap/json";
import type { Diagnostic } from "@keybook/texinfo";
import { NOTATIONS } from "../args/flags.js";
import { didYouMean, notAChoice } from "../args/suggest.js";
import { diagnosticsOf } from "../errors.js";
import { Sources } from "../input/sources.js";
import { statOf } from "../paths.js";
import defaults from "./keymap.json" with { type: "json" };

const VERSION = 1;

/** The notations that are for people. */
export const READER_NOTATIONS: readonly NotationName[] = NOTATIONS.filter(
  (name) => name !== "texinfo" && name !== "aria",
);

/** What the user's own file says. The reader never writes it. */
export interface Preferences {
  readonly path: string;
  /** The reader's keymaps, with the user's changes. */
  readonly keys: KeymapOverrides;
  readonly notation?: NotationName;
  readonly diagnostics: readonly Diagnostic[];
}

function preferencesPath(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  const named = XDG_CONFIG_HOME || (process.platform === "win32" && APPDATA);
  return join(named && isAbsolute(named) ? named : join(homedir(), ".config"), "keybook", "read.json");
}

/** A value as JSON text with each part on the line and column that it came from, so that errors keep their places. */
function inPlace(root: JsonNode): string {
  let [text, line, column] = ["", 1, 1];
  function put(token: string, at: JsonPosition = { line, column }): void {
    if (at.line > line) [text, line, column] = [text + "\n".repeat(at.line - line), at.line, 1];
    const padded = " ".repeat(Math.max(at.column - column, 0)) + token;
    text += padded;
    column += padded.length;
  }
  function write(node: JsonNode): void {
    if (node.type !== "object") {
      put(JSON.stringify(jsonValue(node)), node);
      return;
    }
    put("{", node);
    for (const [index, member] of node.members.entries()) {
      if (index > 0) put(",");
      put(`${JSON.stringify(member.name)}:`, member);
      write(member.value);
    }
    put("}");
  }
  write(root);
  return text;
}

function checkVersion(root: JsonNode): void {
  const node = expectJson(root, "object").members.find(({ name }) => name === "version")?.value;
  if (!node) throw new JsonError(`"version": ${VERSION} is missing`, root);
  const { value } = expectJson(node, "number");
  if (value === VERSION) return;
  throw new JsonError(`This file is of version ${value}, and this release reads version ${VERSION}`, node);
}

function notationOf(node: JsonNode): NotationName {
  const { value } = expectJson(node, "string");
  const notation = READER_NOTATIONS.find((name) => name === value);
  if (notation) return notation;
  throw new JsonError(notAChoice('"notation"', value, READER_NOTATIONS), node);
}

/** Names that this release lacks. They may be another release's, so the rest of the file still counts. */
function unknownNames(overrides: JsonNode, { keymaps, commands }: KeymapOverrides): JsonError[] {
  const check = (kind: string, name: string, known: ReadonlyMap<string, unknown>, at: JsonPosition) =>
    known.has(name) ? [] : [new JsonError(`Unknown ${kind} "${name}"${didYouMean(name, known.keys())}`, at)];
  return expectJson(overrides, "object").members.flatMap((map) => [
    ...check("keymap", map.name, keymaps, map),
    ...expectJson(map.value, "object").members.flatMap(({ value }) =>
      value.type === "string" ? check("command", value.value, commands, value) : [],
    ),
  ]);
}

/** Reads the user's file, if there is one. A damaged one is reported, and then counts for nothing. */
export function loadPreferences(): Preferences {
  const path = preferencesPath();
  const keys = keymapOverrides(parseKeymapFile(JSON.stringify(defaults)));
  const warning = ({ line, column }: JsonPosition, message: string): Diagnostic => ({
    file: path,
    line,
    column,
    severity: "warning",
    rule: "config",
    message,
  });
  try {
    if (!statOf(path)) return { path, keys, diagnostics: [] };
    const root = expectJson(parseJson(new Sources().require(path)), "object");
    checkVersion(root);
    const given = jsonProperties(root, ["version", "notation", "overrides"]);
    const notation = given.notation && notationOf(given.notation);
    if (!given.overrides) return { path, keys, notation, diagnostics: [] };
    const diagnostics = unknownNames(given.overrides, keys).map((fault) => warning(fault, fault.reason));
    keys.load(inPlace({ ...root, members: root.members.filter(({ name }) => name !== "notation") }));
    return { path, keys, notation, diagnostics };
  } catch (error) {
    const faults =
      error instanceof JsonError
        ? [warning(error, error.reason)]
        : diagnosticsOf(error, path).map((fault) => warning(fault, fault.message));
    const diagnostics = faults.map((fault) => ({
      ...fault,
      message: `${fault.message} (the file is ignored)`,
    }));
    return { path, keys, diagnostics };
  }
}
