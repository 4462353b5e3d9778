import { resolve } from "node:path";
import type { Fix } from "@keybook/check";
import { findKeymaps } from "@keybook/check/node";
import type { Diagnostic } from "@keybook/texinfo";
import { type Call, flagValue, hasFlag } from "../args/parse.js";
import { type Examined, examine, type Job } from "../check/examine.js";
import { editFile } from "../check/fix.js";
import { findInputs } from "../check/inputs.js";
import {
  printAsJson,
  printAsText,
  printForGitHub,
  printList,
  printSummary,
  type Report,
} from "../check/report.js";
import { loadSettings, type Settings } from "../config/settings.js";
import { diagnosticsOf, hasErrors, InputError, UsageError } from "../errors.js";
import { realPath } from "../paths.js";
import { isInteractive, printable, writeStatus } from "../terminal/print.js";

/** Finds the docs and the keymap of the project in this folder, and says what it took. */
async function discover(settings: Settings): Promise<string[]> {
  const inputs = findInputs(settings);
  if (inputs.length === 0)
    throw new UsageError("INPUT is missing, and this folder has no README or docs folder");
  const found = settings.keymap ?? (await findKeymaps("."));
  if (found.length === 0)
    throw new UsageError("No keymap of a known format was found here; name one with --keymap");
  settings.keymap = found;
  if (!settings.quiet)
    writeStatus(`${printable(`Checking ${inputs.join(", ")} against ${found.join(", ")}`)}\n`);
  return inputs;
}

async function jobOf(call: Call, settings: Settings): Promise<Job> {
  const since = flagValue(call, "since");
  const previous = call.flags.flatMap(([name, value]) => (name === "previous" ? String(value) : []));
  if (since !== undefined && previous.length > 0)
    throw new UsageError("Give --since or --previous, not both");
  const named = call.operands.length > 0 ? call.operands : settings.input && [settings.input];
  const inputs = named || (await discover(settings));
  if ((since !== undefined || previous.length > 0) && !settings.keymap) {
    throw new UsageError(
      `--${since === undefined ? "previous" : "since"} needs the keymap of today too: give --keymap`,
    );
  }
  const list = hasFlag(call, "list") || settings.format === "json" || isInteractive(process.stderr);
  return { settings, inputs, since, previous, list };
}

/** Fixes what has one right answer, and examines the files as they then are. */
async function examineAndFix(job: Job): Promise<Examined & { fixed: Diagnostic[] }> {
  const before = await examine(job);
  // Links can give one file several names.
  const byFile = new Map<string, Fix[]>();
  for (const fix of before.fixes) {
    const path = realPath(fix.file);
    if (!byFile.get(path)?.push(fix)) byFile.set(path, [fix]);
  }
  const fixed = new Set<Diagnostic>();
  const failures: Diagnostic[] = [];
  for (const group of byFile.values()) {
    const file = before.sources.files.get(resolve(group[0]?.file ?? ""));
    if (!file) continue;
    try {
      editFile(file, group);
      for (const { diagnostic } of group) fixed.add(diagnostic);
    } catch (error) {
      failures.push(...diagnosticsOf(error, file.path));
    }
  }
  const after = fixed.size > 0 ? await examine(job) : before;
  return { ...after, faults: [...after.faults, ...failures], fixed: [...fixed] };
}

export async function run(call: Call): Promise<number> {
  let settings: Settings | undefined;
  let examined: (Examined & { fixed?: Diagnostic[] }) | undefined;
  let faults: readonly Diagnostic[];
  try {
    settings = await loadSettings(call);
    const job = await jobOf(call, settings);
    examined = hasFlag(call, "fix") ? await examineAndFix(job) : await examine(job);
    faults = examined.faults;
  } catch (error) {
    // A program that asked for a format gets that format, even when a file cannot be read at all.
    if (!(error instanceof InputError)) throw error;
    faults = error.diagnostics;
  }
  const findings = examined?.diagnostics ?? [];
  const report: Report = {
    claims: { found: 0, checked: 0 },
    keys: { seen: 0, checked: 0 },
    ...examined,
    diagnostics: [...faults, ...findings],
    fixable: new Set(examined?.fixes.map(({ diagnostic }) => diagnostic)).size,
    readSource: (file) => examined?.sources.files.get(resolve(file))?.text,
  };
  const format = settings?.format ?? flagValue(call, "format");
  if (format === "json") printAsJson(report);
  else {
    if (hasFlag(call, "list")) printList(report);
    if (format === "github") printForGitHub(report);
    else await printAsText(report);
    if (examined && !settings?.quiet) printSummary(report, hasFlag(call, "list"));
  }
  return findings.length > 0 || hasErrors(faults) || (settings?.strict && faults.length > 0) ? 1 : 0;
}
