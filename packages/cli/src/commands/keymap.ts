import type { LoadedKeymap } from "@keybook/check/node";
import { type KeymapFile, stringifyKeymapFile } from "@keybook/keymap/file";
import type { Diagnostic } from "@keybook/texinfo";
import { keyNotation } from "../args/flags.js";
import { type Call, flagValue } from "../args/parse.js";
import { loadSettings, type Settings } from "../config/settings.js";
import { UsageError } from "../errors.js";
import { conflictsIn } from "../input/conflicts.js";
import { readKeymaps } from "../input/keymap.js";
import { writeDocument } from "../output/document.js";
import { realPath } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { printDiagnostics } from "../terminal/diagnostics.js";
import { count, print, printJson } from "../terminal/print.js";

async function convert(keymap: KeymapFile, to: string, settings: Settings): Promise<string> {
  const notation = keyNotation(settings.notation) ?? keymap.notation;
  if (to === "json") return stringifyKeymapFile({ ...keymap, notation });
  const { keymapToMarkdown, keymapToTexinfo } = await import("@keybook/doc-render/check");
  const platform = notation === "mac" ? "mac" : undefined;
  return (to === "texinfo" ? keymapToTexinfo : keymapToMarkdown)(keymap, { notation, platform });
}

export async function run(call: Call): Promise<number> {
  const settings = await loadSettings({ ...call, operands: [] });
  // In the configuration file, these two are the manual's.
  const [to, output] = [flagValue(call, "to"), flagValue(call, "output")];
  const paths = call.operands.length > 0 ? call.operands : (settings.keymap ?? []);
  if (paths.length === 0) throw new UsageError("FILE is missing: name a keymap");
  if (output && !to) throw new UsageError("-o needs --to, to say what to write");
  const sources = new Sources();
  const load = (some: readonly string[]): Promise<LoadedKeymap> =>
    readKeymaps(some, sources, settings.safe ?? false);
  const merged = await load(paths);
  const { keymap: file, diagnostics } = merged;
  const browser = call.flags.findLast(([name]) => name === "browser")?.[1];
  const conflicts: Diagnostic[] = [];
  // Each file by itself, since a later one is there to override an earlier one.
  for (const path of paths) {
    const { keymap, files, formats } = paths.length > 1 ? await load([path]) : merged;
    conflicts.push(
      ...conflictsIn(keymap, files[0] ?? path, (browser ?? formats.includes("keybook")) === true),
    );
  }
  const warnings = [...settings.diagnostics, ...sources.diagnostics(), ...diagnostics, ...conflicts];
  printDiagnostics(warnings);
  const hasFailed = Boolean(settings.strict) && warnings.length > 0;
  if (!to) print(`${count(file.keymaps.size, "keymap")}, ${count(conflicts.length, "conflict")}\n`);
  else if (!hasFailed) {
    const contents = await convert(file, to, settings);
    const rules = { sources: new Set([...sources.paths].map(realPath)), force: false };
    if (to === "json" && (output ?? "-") === "-") printJson(contents.replace(/\r\n?/g, "\n"));
    else writeDocument(output ?? "-", { contents }, rules);
  }
  return hasFailed ? 1 : 0;
}
