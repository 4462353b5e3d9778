import { basename, resolve } from "node:path";
import {
  expandPlainly,
  expandWithAssets,
  findingsIn,
  oneView,
  switchedViews,
} from "@keybook/plugins/internal";
import { type Call, flagValue, hasFlag } from "../args/parse.js";
import { loadSettings, requireInput } from "../config/settings.js";
import { hasErrors, UsageError } from "../errors.js";
import { type InputFile, isPage, readInput } from "../expand/pages.js";
import { refreshTables } from "../expand/tables.js";
import { readKeymaps } from "../input/keymap.js";
import { loadMarkdownParser } from "../input/markdown-parser.js";
import { writeDocument } from "../output/document.js";
import { OutputFolder } from "../output/folder.js";
import type { ChangeRules } from "../output/rules.js";
import { realPath, statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { printDiagnostics, tally } from "../terminal/diagnostics.js";
import { count, paint, print, printable, writeStatus } from "../terminal/print.js";

async function writeFolder(output: string, files: readonly InputFile[], rules: ChangeRules): Promise<void> {
  const folder = new OutputFolder(output);
  try {
    printDiagnostics(folder.diagnostics);
    const entries = files.map(({ name, path, text }) =>
      text === undefined ? { path: name, source: path } : { path: name, contents: text },
    );
    await folder.write(entries, { ...rules, onProgress() {} });
  } finally {
    folder.close();
  }
}

export async function run(call: Call): Promise<number> {
  const settings = await loadSettings(call);
  const { notation, strict = false, force = false, quiet = false } = settings;
  const input = requireInput(settings);
  const isFolder = statOf(input)?.isDirectory() ?? false;
  const [onlyChecks, hasSwitch] = [hasFlag(call, "check"), hasFlag(call, "switch")];
  const isForTables = onlyChecks || hasFlag(call, "update");
  // In the configuration file, the output is that of `build`.
  const named = flagValue(call, "output");
  if (isForTables && (named || hasSwitch))
    throw new UsageError("--update and --check work in place, and take neither -o nor --switch");
  if (isForTables && !settings.keymap) throw new UsageError("A table of keys needs --keymap");
  if (isFolder && named === "-") throw new UsageError("INPUT is a folder, so -o cannot be standard output");
  const output = named ?? (isFolder ? `${basename(resolve(input))}_expanded` : "-");

  const sources = new Sources();
  const loaded = settings.keymap && (await readKeymaps(settings.keymap, sources, false));
  const views = (hasSwitch ? switchedViews : oneView)(notation, loaded?.keymap);
  const { files, diagnostics: unread } = readInput(input, isFolder ? output : undefined, sources);
  const [pages, parse] = [files.filter(isPage), await loadMarkdownParser()];
  const warnings = [...settings.diagnostics, ...(loaded?.diagnostics ?? []), ...unread];
  if (isForTables) {
    printDiagnostics(warnings);
    return refreshTables(pages, { views, parse, onlyChecks, quiet });
  }
  const diagnostics = [...warnings, ...findingsIn(pages, loaded?.keymap, parse)];
  printDiagnostics(diagnostics);
  const hasFailed = strict ? diagnostics.length > 0 : hasErrors(diagnostics);
  if ((hasFailed && !force) || (!isFolder && pages.length === 0)) {
    if (!quiet) writeStatus(`${paint("red", "Nothing was written")}: ${tally(diagnostics)}.\n`);
    return 1;
  }
  const expand = hasSwitch ? expandWithAssets : expandPlainly;
  const results = files.map((file) =>
    isPage(file) ? { ...file, text: expand(file.text, views, parse) } : file,
  );
  const rules = {
    sources: new Set([...sources.paths, ...files.map(({ path }) => path)].map(realPath)),
    force,
  };
  if (isFolder) await writeFolder(output, results, rules);
  else writeDocument(output, { contents: Buffer.from(results[0]?.text ?? "") }, rules);
  if (!quiet && output !== "-") print(`Wrote ${count(results.length, "file")} to ${printable(output)}\n`);
  return hasFailed ? 1 : 0;
}
