import type { Yaml } from "mdast";
import type { Point } from "unist";
import { isMap, isScalar, LineCounter, parseDocument } from "yaml";
import type { Report } from "./report.js";

/** The fields that mean something here. Others belong to other tools, and are passed over. */
export interface FrontMatter {
  title?: string;
  description?: string;
  lang?: string;
  order?: number;
}

const MAX_LENGTH = 100_000;

export function readFrontMatter({ value }: Yaml, report: Report): FrontMatter {
  const matter: FrontMatter = {};
  const lineCounter = new LineCounter();
  const fault = (offset: number, message: string): FrontMatter => {
    const { line, col } = lineCounter.linePos(offset);
    const place: Point = { line: Math.max(line, 1) + 1, column: Math.max(col, 1) };
    report("warning", place, "front-matter", message);
    return matter;
  };
  if (value.length > MAX_LENGTH) return fault(0, `The front matter is longer than ${MAX_LENGTH} characters`);
  const { contents, errors } = parseDocument(value, { lineCounter, prettyErrors: false, uniqueKeys: false });
  if (errors[0]) return fault(errors[0].pos[0], `The front matter is not YAML: ${errors[0].message}`);
  if (!isMap(contents))
    return contents ? fault(0, "The front matter must be lines of `name: value`") : matter;
  for (const name of ["title", "description", "lang", "order"] as const) {
    const field: unknown = contents.get(name, true);
    const scalar = isScalar(field) ? field : undefined;
    if (field === undefined || scalar?.value === null) continue;
    if (name === "order" && Number.isFinite(scalar?.value)) matter.order = Number(scalar?.value);
    else if (name !== "order" && scalar) matter[name] = (scalar.source ?? "").replace(/\s+/g, " ").trim();
    else fault(scalar?.range?.[0] ?? 0, `"${name}" must be ${name === "order" ? "a number" : "text"}`);
  }
  return matter;
}
