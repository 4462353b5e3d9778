import { basename, resolve } from "node:path";
import { renderHtml, renderMarkdown, renderText } from "@keybook/doc-render";
import type { Diagnostic } from "@keybook/texinfo";
import type { Call } from "../args/parse.js";
import { loadSettings, requireInput, type Settings } from "../config/settings.js";
import { hasErrors, UsageError } from "../errors.js";
import { type LoadedManual, loadManual } from "../input/manual.js";
import { Sources } from "../input/sources.js";
import type { ChangeRules } from "../output/changes.js";
import { writeDocument } from "../output/document.js";
import { OutputFolder } from "../output/folder.js";
import { realPath } from "../paths.js";
import { assembleSite, type Entry } from "../site/assemble.js";
import { withReader } from "../site/reader.js";
import { printDiagnostics, tally } from "../terminal/diagnostics.js";
import { count, paint, print, printable, writeStatus } from "../terminal/print.js";
import { Progress } from "../terminal/progress.js";

/** An output that is planned, so that all of its diagnostics are known, but not yet written. */
interface Planned {
  diagnostics: readonly Diagnostic[];
  /** Gives the number of files. */
  write(rules: ChangeRules): Promise<number>;
}

function outputOf(settings: Settings): string {
  const { to = "site", output } = settings;
  if (output === "-" && (to === "site" || to === "markdown")) {
    throw new UsageError(`--to ${to} writes a folder, so -o cannot be standard output`);
  }
  const name = basename(resolve(requireInput(settings))).replace(/(?<=.)\.\w+$/, "");
  return output ?? { site: `${name}_html`, markdown: `${name}_md`, html: `${name}.html`, text: "-" }[to];
}

async function planDocument(loaded: LoadedManual, path: string): Promise<Planned> {
  const { manual, renderOptions, settings } = loaded;
  const text = settings.to === "text" ? await renderText(manual, renderOptions) : undefined;
  const document = text
    ? { contents: text.text(), diagnostics: text.diagnostics, images: [] }
    : await renderHtml(manual, withReader(loaded, { inline: true }));
  return {
    diagnostics: document.diagnostics,
    async write(rules) {
      writeDocument(path, document, rules);
      return 1 + document.images.length;
    },
  };
}

async function markdownFolder({ manual, renderOptions }: LoadedManual, foldCase: boolean) {
  const { files, images, diagnostics } = await renderMarkdown(manual, { ...renderOptions, foldCase });
  function* entries(): Iterable<Entry> {
    yield* files();
    yield* images;
  }
  return { entries, diagnostics };
}

async function planFolder(loaded: LoadedManual, folder: OutputFolder, progress: Progress): Promise<Planned> {
  const assemble = loaded.settings.to === "markdown" ? markdownFolder : assembleSite;
  const { entries, diagnostics } = await assemble(loaded, folder.foldsCase);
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
  const diagnostics = [...loaded.diagnostics, ...planned.diagnostics];
  const hasFailed = strict ? diagnostics.length > 0 : hasErrors(diagnostics);
  const found = tally(diagnostics);
  progress.clear();
  printDiagnostics(diagnostics);
  if (hasFailed && !force) {
    if (!quiet)
      writeStatus(`${paint("red", "Nothing was written")}: ${found}. Use --force to write anyway.\n`);
    return 1;
  }
  const sources = new Set([...loaded.sources.paths, ...(config ? [config] : [])].map(realPath));
  const files = await planned.write({ sources, force });
  progress.clear();
  if (!quiet && output !== "-") {
    const time = `${process.uptime().toFixed(2)} s`;
    print(`Wrote ${count(files, "file")} to ${printable(output)} in ${time}${found && `, with ${found}`}\n`);
  }
  return hasFailed ? 1 : 0;
}

export async function run(call: Call): Promise<number> {
  const settings = await loadSettings(call);
  const output = outputOf(settings);
  const progress = new Progress(!settings.quiet);
  const sources = new Sources();
  sources.onRead = (path) => progress.update(`Reading ${path}`);
  let folder: OutputFolder | undefined;
  try {
    const format = settings.to === "text" ? "plaintext" : "html";
    const loaded = await loadManual({ ...settings, output }, { format, sources });
    if (settings.to !== "html" && settings.to !== "text") folder = new OutputFolder(output, sources.length);
    const planned = await (folder ? planFolder(loaded, folder, progress) : planDocument(loaded, output));
    return await finish(loaded, planned, output, progress);
  } finally {
    progress.clear();
    folder?.close();
  }
}
