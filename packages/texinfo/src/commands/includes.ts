import { allowExpansion } from "../expansion.js";
import { type CommandTable, commands, type Frame } from "../frame.js";
import type { Parser } from "../parser.js";
import { plainText } from "../phrasing.js";
import { Source } from "../source.js";
import { blockCommand } from "./blocks.js";

const ABSOLUTE = /^([a-z]:)?[\\/]/i;

/** Resolves `.` and `..`, so that a file has one name. */
export function normalizePath(path: string): string {
  const root = /^(?:[a-z]:)?[\\/]*/i.exec(path)?.[0] ?? "";
  const parts: string[] = [];
  for (const part of path.slice(root.length).split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return root + parts.join("/");
}

function candidates(parser: Parser, frame: Frame, name: string): Set<string> {
  if (ABSOLUTE.test(name)) return new Set([normalizePath(name)]);
  const folders = [parser.options.file ?? "", frame.source.file].map((file) =>
    file.slice(0, Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1),
  );
  const { prependedDirectories = [], includeDirectories = [] } = parser.options;
  const asPrefix = (folder: string): string => `${folder || "."}/`;
  return new Set(
    [...prependedDirectories.map(asPrefix), ...folders, ...includeDirectories.map(asPrefix)].map((folder) =>
      normalizePath(folder + name),
    ),
  );
}

/** Finds and reads the file that a line names, or says why not. */
function load(parser: Parser, frame: Frame): { path: string; text: string } | undefined {
  const name = plainText(frame.phrasing).trim();
  const fail = (message: string): undefined =>
    void parser.report.error(frame.opening, "missing-include", message);
  if (!name) return fail(`@${frame.name} needs a file name`);
  for (const path of candidates(parser, frame, name)) {
    const known = parser.files.get(path);
    let text: string | undefined;
    try {
      text = known ?? parser.options.readFile?.(path);
    } catch (error) {
      return fail(`Cannot read ${name}: ${error instanceof Error ? error.message : String(error)}`);
    }
    if (text === undefined) continue;
    parser.files.set(path, text);
    // A file's first use is source; further ones are expansion.
    if (known === undefined) parser.expansionAllowance += 3 * text.length;
    return allowExpansion(parser, frame.source, name, text.length) ? { path, text } : undefined;
  }
  return fail(`Cannot find ${name}`);
}

function finishInclude(parser: Parser, frame: Frame): void {
  const file = load(parser, frame);
  if (!file) return;
  if (frame.source.isWithin(file.path)) {
    parser.report.error(frame.opening, "recursion", `${file.path} includes itself`);
    return;
  }
  parser.input.push(new Source(file.text, file.path, file.path, frame.source));
  parser.input.match(/^\\input[^\n]*\n/);
}

function finishVerbatimInclude(parser: Parser, frame: Frame): void {
  const file = load(parser, frame);
  if (!file) return;
  const value = new Source(file.text, file.path, file.path).text.slice(0, -1);
  parser.add({ type: "code", value, position: parser.span(frame) });
}

export const INCLUDE_COMMANDS: CommandTable = [
  ...commands("include", (parser, name) => parser.openLine(name, finishInclude)),
  ...commands("verbatiminclude", blockCommand(finishVerbatimInclude)),
];
