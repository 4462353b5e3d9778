import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Diagnostic } from "@keybook/texinfo";
import type { Call } from "../args/parse.js";
import { loadSettings } from "../config/settings.js";
import { hasErrors, UsageError } from "../errors.js";
import type { Planned } from "../formats/format.js";
import { type LoadedManual, loadManual } from "../input/manual.js";
import { formatOf, isSplitHtml, outputPath, withOptions } from "../makeinfo/outputs.js";
import { parseRequest } from "../makeinfo/parse.js";
import type { Request } from "../makeinfo/request.js";
import { HELP, versionText } from "../makeinfo/texts.js";
import { realPath, statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { printDiagnostics } from "../terminal/diagnostics.js";
import { count, paint, print, printable, writeStatus } from "../terminal/print.js";

/** The rules that `--no-validate` turns off. */
const VALIDATION = /^(unknown-node|menu-structure)$/;

/** Reads standard input and pipes now, since they can be read only once. */
async function sourcesOf(paths: readonly string[]): Promise<Sources> {
  const sources = new Sources();
  for (const path of paths) {
    if (path === "-" || path === "/dev/stdin") sources.provide(path, await buffer(process.stdin));
    else if (statOf(path)?.isFIFO()) sources.provide(path, readFileSync(path));
  }
  return sources;
}

async function load(input: string, request: Request): Promise<LoadedManual> {
  const { format, shared, parsing, language } = request;
  // A build that calls makeinfo does not expect a file that it has not named to change the result.
  const flags: Call["flags"] = [["no-config", true], ["include", "."], ...shared];
  const settings = await loadSettings({ operands: [input], flags });
  const sources = await sourcesOf([input, ...request.html.cssFiles]);
  const loaded = await loadManual(
    { ...settings, parsing: { checkMenus: format === "info", ...parsing } },
    { format, sources },
  );
  if (language) loaded.manual.metadata.language = language;
  return withOptions(request, loaded);
}

/** Prints what is wrong, and writes the output unless that forbids it. Gives whether it was written. */
async function write(
  planned: Planned,
  path: string,
  loaded: LoadedManual,
  request: Request,
): Promise<boolean> {
  const { force, warns, validates, errorLimit, isVerbose } = request;
  let errors = 0;
  const isShown = ({ severity, rule }: Diagnostic): boolean =>
    (validates || !VALIDATION.test(rule)) && (severity === "error" ? ++errors <= errorLimit : warns);
  const diagnostics = [...loaded.diagnostics, ...planned.diagnostics].filter(isShown);
  printDiagnostics(diagnostics);
  if (errors > errorLimit)
    writeStatus(`${count(errors - errorLimit, "more error")} left out; see --error-limit\n`);
  if (hasErrors(diagnostics) && !force) return false;
  const files = await planned.write({ sources: new Set([...loaded.sources.paths].map(realPath)), force });
  if (isVerbose) writeStatus(`Wrote ${count(files, "file")} to ${printable(path)}\n`);
  return true;
}

async function convert(input: string, request: Request): Promise<boolean> {
  const loaded = await load(input, request);
  const path = outputPath(request, loaded);
  if (request.shows === "includes") {
    for (const file of loaded.manual.files.slice(1)) print(`${file}\n`);
    return true;
  }
  const format = await formatOf(request);
  if (format.type === "file") return write(await format.plan(loaded, path), path, loaded, request);
  const { OutputFolder } = await import("../output/folder.js");
  const folder = new OutputFolder(path);
  try {
    const { entries, diagnostics } = await format.plan(loaded, folder.foldsCase);
    const planned: Planned = {
      diagnostics: [...diagnostics, ...folder.diagnostics],
      write: (rules) => folder.write(entries(), { ...rules, onProgress() {} }),
    };
    return await write(planned, path, loaded, request);
  } finally {
    folder.close();
  }
}

/** The call's operands are its words as they were given: makeinfo's flags follow other rules than ours. */
export async function run({ operands }: Call): Promise<number> {
  const request = parseRequest(operands);
  const { shows, inputs, warnings, warns } = request;
  if (shows === "help" || shows === "version") {
    print(shows === "help" ? HELP : versionText());
    return 0;
  }
  if (inputs.length === 0 && process.stdin.isTTY)
    throw new UsageError("FILE is missing: name a Texinfo file");
  if (warns)
    for (const warning of warnings)
      writeStatus(`keybook: ${paint("yellow", "warning")}: ${printable(warning)}\n`);
  let hasFailed = false;
  for (const [index, input] of (inputs.length > 0 ? inputs : ["-"]).entries()) {
    // As in makeinfo, a file that `-o` names is for the first input alone.
    const { output, ...others } = request;
    const isShared =
      index === 0 || output === "-" || (!isSplitHtml(request) && statOf(output ?? "")?.isDirectory());
    if (!(await convert(input, isShared ? request : others))) hasFailed = true;
  }
  return hasFailed ? 1 : 0;
}
