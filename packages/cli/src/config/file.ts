import { dirname, isAbsolute, join } from "node:path";
import { expectJson, JsonError, type JsonNode, jsonProperties, parseJson } from "@keybook/keymap/json";
import type { Diagnostic } from "@keybook/texinfo";
import { MANUAL_NOTATIONS, OUTPUT_FORMATS, REPORT_FORMATS, SPLITS } from "../args/flags.js";
import { notAChoice } from "../args/suggest.js";
import { InputError } from "../errors.js";
import { Sources } from "../sources/sources.js";
import type { Options } from "./settings.js";
import { WORD_NAMES } from "./words.js";

const VERSION = 1;

/** What a stranger's file may not decide: where to write, what to overwrite, and what markup gets in. */
const UNSAFE: readonly string[] = ["output", "to", "force", "public", "head", "port"];

type Readers = { [Name in keyof Options]-?: (node: JsonNode) => NonNullable<Options[Name]> };

const text = (node: JsonNode): string => expectJson(node, "string").value;
const boolean = (node: JsonNode): boolean => expectJson(node, "boolean").value;

function list(read: (node: JsonNode) => string): (node: JsonNode) => string[] {
  return (node) => (node.type === "string" ? [node] : expectJson(node, "array").items).map(read);
}

function choice<Name extends string>(subject: string, names: readonly Name[]): (node: JsonNode) => Name {
  return (node) => {
    const name = names.find((known) => known === text(node));
    if (name) return name;
    throw new JsonError(notAChoice(`"${subject}"`, text(node), names), node);
  };
}

function port(node: JsonNode): number {
  const { value } = expectJson(node, "number");
  if (Number.isInteger(value) && value >= 0 && value <= 65535) return value;
  throw new JsonError('"port" is a whole number from 0 to 65535', node);
}

function readersFor(folder: string): Readers {
  const path = (node: JsonNode): string => {
    if (!/^[^\0]+$/.test(text(node))) throw new JsonError("Expected a path", node);
    return isAbsolute(text(node)) ? text(node) : join(folder, text(node));
  };
  const flagValue = (node: JsonNode): string => String(expectJson(node, "string", "number").value);
  return {
    input: path,
    output: (node) => (text(node) === "-" ? "-" : path(node)),
    to: choice("to", OUTPUT_FORMATS),
    split: choice("split", SPLITS),
    foldCase: boolean,
    notation: choice("notation", MANUAL_NOTATIONS),
    keymap: (node) => {
      const paths = list(path)(node);
      if (paths.length === 0) throw new JsonError("Expected a path, or a list of at least one", node);
      return paths;
    },
    public: path,
    include: list(path),
    define: (node) =>
      Object.fromEntries(
        expectJson(node, "object").members.map(({ name, value }) => [name, flagValue(value)]),
      ),
    undefine: list(text),
    force: boolean,
    strict: boolean,
    safe: boolean,
    quiet: boolean,
    port,
    format: choice("format", REPORT_FORMATS),
    cheatSheet: boolean,
    unknownKeys: boolean,
    spellings: boolean,
    unmentioned: boolean,
    ignore: list(path),
    ignoreKeys: list(text),
    head: text,
    words: (node) =>
      Object.fromEntries(
        Object.entries(jsonProperties(node, WORD_NAMES)).map(([name, word]) => [name, text(word)]),
      ),
  };
}

/** It comes first, since a later version may have settings that this one lacks. */
function checkVersion(root: JsonNode): void {
  const node = expectJson(root, "object").members.find(({ name }) => name === "version")?.value;
  const version = node ? expectJson(node, "number").value : VERSION;
  if (version === VERSION) return;
  const advice = version > VERSION ? "upgrade Keybook" : `write ${VERSION}`;
  throw new JsonError(
    `This file is of version ${version}, and this release reads version ${VERSION}; ${advice}`,
    node ?? root,
  );
}

/** Why one of these paths may not be read, with or without the `#part` that it may end in. */
const firstRefusal = (paths: readonly string[], sources: Sources): string | undefined =>
  paths
    .flatMap((path) => [path, path.replace(/#[^#/\\]*$/, "")])
    .map((path) => sources.refusal(path))
    .find(Boolean);

/** Reads a configuration file. One that `isUntrusted` may choose how its manual looks, and nothing else. */
export function readConfig(
  file: string,
  isUntrusted: boolean,
): { options: Options; diagnostics: Diagnostic[] } {
  const sources = new Sources();
  if (isUntrusted) sources.confine([dirname(file)]);
  const readers = readersFor(dirname(file));
  const names = Object.keys(readers) as (keyof Options)[];
  const options: Options = {};
  try {
    const root = parseJson(sources.require(file), { file });
    const diagnostics = sources.diagnostics();
    checkVersion(root);
    const properties = jsonProperties(root, ["$schema", "version", ...names]);
    for (const name of names) {
      const node = properties[name];
      if (!node) continue;
      const value = readers[name](node);
      const leadsOut =
        (name === "input" || name === "keymap") && firstRefusal([value].flat().map(String), sources);
      if (isUntrusted && (leadsOut || UNSAFE.includes(name))) {
        const message = `"${name}" is ignored: ${leadsOut || "under --safe, only the command line may set it"}`;
        diagnostics.push({
          file,
          line: node.line,
          column: node.column,
          severity: "warning",
          rule: "unsafe",
          message,
        });
      } else Object.assign(options, { [name]: value });
    }
    return { options, diagnostics };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    const { line, column, reason: message } = error;
    throw new InputError([{ file, line, column, severity: "error", rule: "config", message }]);
  }
}
