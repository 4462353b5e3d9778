import { basename, resolve } from "node:path";
import type { Diagnostic } from "@keybook/texinfo";
import type { Call } from "../args/parse.js";
import { loadSettings, requireInput, type Settings } from "../config/settings.js";
import { hasErrors, UsageError } from "../errors.js";
import type { FolderFormat, Format, Planned } from "../formats/format.js";
import { FORMATS } from "../formats/index.js";
import { type LoadedManual, loadManual } from "../input/manual.js";
import { OutputFolder } from "../output/folder.js";
import { realPath } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { printDiagnostics, tally } from "../terminal/diagnostics.js";
import { count, paint, print, printable, writeStatus } from "../terminal/print.js";
import { Progress } from "../terminal/progress.js";

function outputOf(settings: Settings, format: Format): string {
  const { to = "site", output } = settings;
  if (output === "-" && format.type === "folder") {
    throw new UsageError(`--to ${to} writes a folder, so -o cannot be standard output`);
  }
  return output ?? format.defaultPath(basename(resolve(requireInput(settings))).replace(/(?<=.)\.\w+$/, ""));
}

async function planFolder(
  format: FolderFormat,
  loaded: LoadedManual,
  folder: OutputFolder,
  progress: Progress,
): Promise<Planned> {
  const { entries, diagnostics } = await format.plan(
    loaded,
    folder.foldsCase || loaded.settings.foldCase === true,
  );
  const onProgress = (files: number): void => progress.update(`Writing: ${count(files, "file")}`);
  return {
    diagnostics: [...diagnostics, ...folder.diagnostics],
    write: (rules) => folder.write(entries(), { ...rules, onProgress }),
  };
}

async function finish(
  loaded: LoadedManual,
  planned: Planned,
  output: string,
  progress: Progress,
): Promise<number> {
  const { force = false, strict, quiet, config } = loaded.settings;
  const all = (): Diagnostic[] => [...loaded.diagnostics, ...planned.diagnostics];
  const sources = new Set([...loaded.sources.paths, ...(config ? [config] : [])].map(realPath));
  const write = async (): Promise<number> => planned.write({ sources, force });
  // The check only warns, so unless warnings count, the files are written while it goes on.
  const written = loaded.checked && !strict && output !== "-" && !hasErrors(all()) ? write() : undefined;
  await Promise.allSettled([written]);
  await loaded.checked?.();

  const diagnostics = all();
  const hasFailed = strict ? diagnostics.length > 0 : hasErrors(diagnostics);
  const found = tally(diagnostics);
  progress.clear();
  printDiagnostics(diagnostics);
  if (hasFailed && !force) {
    if (!quiet)
      writeStatus(`${paint("red", "Nothing was written")}: ${found}. Use --force to write anyway.\n`);
    return 1;
  }
  const files = await (written ?? write());
  progress.clear();
  if (!quiet && output !== "-") {
    const time = `${process.uptime().toFixed(2)} s`;
    print(`Wrote ${count(files, "file")} to ${printable(output)} in ${time}${found && `, with ${found}`}\n`);
  }
  return hasFailed ? 1 : 0;
}

export async function run(call: Call): Promise<number> {
  const settings = await loadSettings(call);
  const format = FORMATS[settings.to ?? "site"];
  const output = outputOf(settings, format);
  const job = { settings: { ...settings, output }, format: format.conditionals };
  const thread = settings.keymap && (await import("../key-thread/start.js")).startKeyThread(job);
  const progress = new Progress(!settings.quiet);
  const sources = new Sources();
  sources.onRead = (path) => progress.update(`Reading ${path}`);
  let folder: OutputFolder | undefined;
  try {
    const loaded = thread
      ? await (await import("../key-thread/load.js")).loadBeside(thread, job, sources)
      : await loadManual(job.settings, { format: job.format, sources });
    if (format.type === "file")
      return await finish(loaded, await format.plan(loaded, output), output, progress);
    folder = new OutputFolder(output);
    return await finish(loaded, await planFolder(format, loaded, folder, progress), output, progress);
  } finally {
    thread?.stop();
    progress.clear();
    folder?.close();
  }
}
