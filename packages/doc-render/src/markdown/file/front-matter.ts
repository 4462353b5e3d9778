import { parse as parseToml, TomlError } from "smol-toml";
import type { Point } from "unist";
import { isMap, isScalar, LineCounter, parseDocument } from "yaml";
import type { Report } from "../source/report.js";

/** The fields that mean something here. Others belong to other tools, and are passed over. */
export interface FrontMatter {
  title?: string;
  /** The page's name in menus, where that is not its title. */
  label?: string;
  description?: string;
  lang?: string;
  order?: number;
  /** With `false`, the web page does not end in a list of the pages beneath it. */
  listPages?: boolean;
}

/** Where we, Docusaurus, Starlight, Hugo and Jekyll put each field. The first that is there counts. */
const PATHS: Readonly<Record<keyof FrontMatter, readonly string[]>> = {
  title: ["title"],
  label: ["sidebar_label", "sidebar.label", "linkTitle"],
  description: ["description"],
  lang: ["lang"],
  order: ["order", "sidebar_position", "sidebar.order", "weight", "nav_order"],
  listPages: ["listPages"],
};

const MAX_LENGTH = 100_000;

/** A field's value, with its text as it is written. */
interface Field {
  value: unknown;
  text: string | undefined;
  place?: Point;
}

/** The field's value, if it is of the kind that the field takes. */
function valueFor(name: keyof FrontMatter, { value, text }: Field): unknown {
  if (name === "order") return Number.isFinite(value) ? value : undefined;
  if (name === "listPages") return typeof value === "boolean" ? value : undefined;
  return text?.replace(/\s+/g, " ").trim();
}

const KINDS: Partial<Record<keyof FrontMatter, string>> = { order: "a number", listPages: "true or false" };

function matterOf(fieldAt: (path: string) => Field | undefined, report: Report): FrontMatter {
  const matter: FrontMatter = {};
  for (const name of Object.keys(PATHS) as (keyof FrontMatter)[])
    for (const path of PATHS[name]) {
      const field = fieldAt(path);
      if (!field || field.value === null || name in matter) continue;
      const value = valueFor(name, field);
      if (value !== undefined) Object.assign(matter, { [name]: value });
      else if (path === name)
        report("warning", field.place, "front-matter", `"${name}" must be ${KINDS[name] ?? "text"}`);
    }
  return matter;
}

/**
 * The fields of YAML whose every line is a name and a whole number, quoted words or plain words. Most front matter
 * is, and the YAML library would take a twelfth of the time of a large folder's build.
 */
function simpleFields(yaml: string): Map<string, Field> | undefined {
  const fields = new Map<string, Field>();
  for (const line of yaml.split("\n")) {
    const [, name, number, quoted, plain] =
      /^(\w+): (?:(0|[1-9]\d{0,8})|"([^"\\]*)"|([A-Z][a-z]*(?: [\w,.()-]+)+))$/.exec(line) ?? [];
    if (!name || fields.has(name) || (name === "order" && !number) || name === "listPages") return undefined;
    const text = number ?? quoted ?? plain;
    fields.set(name, { value: number ? Number(number) : text, text });
  }
  return fields;
}

export function readYamlMatter(yaml: string, report: Report): FrontMatter {
  const simple = yaml.length <= MAX_LENGTH ? simpleFields(yaml) : undefined;
  if (simple) return matterOf((path) => simple.get(path), report);
  const lineCounter = new LineCounter();
  const placeOf = (offset: number): Point => {
    const { line, col } = lineCounter.linePos(offset);
    return { line: Math.max(line, 1) + 1, column: Math.max(col, 1) };
  };
  const refuse = (offset: number, message: string): FrontMatter => {
    report("warning", placeOf(offset), "front-matter", message);
    return {};
  };
  if (yaml.length > MAX_LENGTH) return refuse(0, `The front matter is longer than ${MAX_LENGTH} characters`);
  const { contents, errors } = parseDocument(yaml, { lineCounter, prettyErrors: false, uniqueKeys: false });
  if (errors[0]) return refuse(errors[0].pos[0], `The front matter is not YAML: ${errors[0].message}`);
  if (!isMap(contents)) return contents ? refuse(0, "The front matter must be lines of `name: value`") : {};
  return matterOf((path) => {
    const node: unknown = contents.getIn(path.split("."), true);
    if (node === undefined) return undefined;
    if (!isScalar(node)) return { value: node, text: undefined, place: placeOf(0) };
    return { value: node.value, text: node.source ?? "", place: placeOf(node.range?.[0] ?? 0) };
  }, report);
}

/** Hugo's front matter, from a first line of `+++` to the next. */
export const TOML_MATTER: RegExp = /^\+\+\+[ \t]*[\r\n](.*?)[\r\n]\+\+\+[ \t]*(?=[\r\n]|$)/s;

/** It gives `undefined` for a block that is not TOML, which then stays text. */
export function readTomlMatter(toml: string, report: Report): FrontMatter | undefined {
  try {
    const table = parseToml(toml.replace(/\r\n?/g, "\n"));
    return matterOf((path) => {
      const value = table[path];
      return value === undefined
        ? undefined
        : { value, text: typeof value === "object" ? undefined : String(value) };
    }, report);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const place = { line: error.line + 1, column: error.column };
    report("warning", place, "front-matter", `The front matter is not TOML: ${error.message.split("\n")[0]}`);
    return undefined;
  }
}
