import { JsonError, parseJson } from "@keybook/keymap/json";
import { membersOf, partOf } from "../model/data.js";
import type { Document, Source } from "../model/format.js";
import { json5AsJson } from "./json5.js";
import type { Parsed } from "./types.js";

type Syntax = Document["syntax"];

/** The libraries for TOML and YAML are loaded only for a file that needs them. */
const PARSERS: Readonly<Record<Syntax, (text: string, file: string) => Promise<Parsed>>> = {
  json: async (text, file) => ({ root: parseJson(text, { file }), comments: new Map() }),
  toml: async (text, file) => (await import("./toml.js")).parseToml(text, file),
  yaml: async (text, file) => (await import("./yaml.js")).parseYaml(text, file),
};

/** The syntax that a file's name promises. */
export function syntaxByName(name: string): Syntax | undefined {
  if (/\.(json[c5]?|sublime-keymap|jupyterlab-settings)$/i.test(name)) return "json";
  if (/\.toml$/i.test(name)) return "toml";
  return /\.ya?ml$/i.test(name) ? "yaml" : undefined;
}

function syntaxByContent(text: string): Syntax {
  if (/^\s*(\{|\/[/*]|\[\s*([{\]/[]\s*["{\s/]|[{\]/]))/.test(text)) return "json";
  return /^[ \t]*([\w.-]+|"[^"\n]*"|'[^'\n]*')[ \t]*=/m.test(text) ? "toml" : "yaml";
}

/** @throws {JsonError} for a syntax error, or a part that is not there. */
export async function parseSource(source: Source): Promise<Document> {
  const { text, file, part } = source;
  const syntax = syntaxByName(source.name) ?? syntaxByContent(text);
  const { root: whole, comments } = await PARSERS[syntax](
    /\.json5$/i.test(source.name) ? json5AsJson(text) : text,
    file,
  );
  const root = part ? partOf(whole, part) : whole;
  if (root) return { ...source, syntax, root, comments };
  const names = membersOf(whole).map(({ name }) => name);
  const hint = names.length > 0 ? `; at its top it has ${names.slice(0, 20).join(", ")}` : "";
  throw new JsonError(`This file has no part ${JSON.stringify(part)}${hint}`, whole);
}
