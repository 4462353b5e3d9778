import { resolve } from "node:path";
import { type CheckResult, checkKeys, type Fix } from "@keybook/doc-render/check";
import type { Diagnostic } from "@keybook/texinfo";
import { type Call, flagValue, hasFlag } from "../args/parse.js";
import { loadSettings, type Settings } from "../config/settings.js";
import { diagnosticsOf, hasErrors, InputError } from "../errors.js";
import { readManual } from "../input/manual.js";
import type { Sources } from "../input/sources.js";
import { realPath } from "../paths.js";
import { githubAnnotation, printDiagnostics, tally } from "../terminal/diagnostics.js";
import { count, grouped, print, printable, printJson } from "../terminal/print.js";

interface Report {
  claims: CheckResult["claims"];
  /** Faults of the files themselves. Their warnings fail only a strict check. */
  faults: readonly Diagnostic[];
  findings: readonly Diagnostic[];
  fixable: number;
  /** With `--fix`, the findings that were mended. */
  fixed?: Diagnostic[];
}

async function examine(settings: Settings): Promise<{ report: Report; fixes: Fix[]; sources: Sources }> {
  const { manual, keymap, sources, diagnostics: faults } = await readManual(settings, { keepsOffsets: true });
  const { unknownKeys, spellings, unmentioned } = settings;
  const { claims, diagnostics, fixes } = checkKeys(manual, { keymap, unknownKeys, spellings, unmentioned });
  return { report: { claims, faults, findings: diagnostics, fixable: fixes.length }, fixes, sources };
}

/** Mends what has one right answer, and reports on the files as they then are. */
async function examineAndFix(settings: Settings): Promise<Report> {
  const { report, fixes, sources } = await examine(settings);
  const { editFile } = await import("../output/fix.js");
  // Links can give one file several names.
  const byFile = new Map<string, Fix[]>();
  for (const fix of fixes) {
    const path = realPath(fix.file);
    if (!byFile.get(path)?.push(fix)) byFile.set(path, [fix]);
  }
  const [fixed, failures]: [Diagnostic[], Diagnostic[]] = [[], []];
  for (const group of byFile.values()) {
    const file = sources.files.get(resolve(group[0]?.file ?? ""));
    if (!file) continue;
    try {
      editFile(file, group);
      for (const { diagnostic } of group) fixed.push(diagnostic);
    } catch (error) {
      failures.push(...diagnosticsOf(error, file.path));
    }
  }
  const after = fixed.length > 0 ? (await examine(settings)).report : report;
  return { ...after, faults: [...after.faults, ...failures], fixed };
}

function summary({ claims, faults, findings, fixable, fixed }: Report, hasKeymap: boolean): string {
  const mended = (fixed ?? []).map(
    ({ file, line, column, message }) => `Fixed ${file}:${line}:${column}: ${message}`,
  );
  const checked = hasKeymap
    ? `Checked ${count(claims.checked, "claim")} of ${grouped(claims.found)}`
    : `Found ${count(claims.found, "claim")}, which only --keymap can check`;
  const advice = fixable > 0 && !fixed ? `; --fix mends ${fixable}` : "";
  const total = `${checked}: ${tally([...faults, ...findings]) || "no problems"}${advice}`;
  return [...mended, total].map((line) => `${printable(line)}\n`).join("");
}

export async function run(call: Call): Promise<number> {
  let settings: Settings | undefined;
  let report: Report;
  let isComplete = true;
  try {
    settings = await loadSettings(call);
    report = hasFlag(call, "fix") ? await examineAndFix(settings) : (await examine(settings)).report;
  } catch (error) {
    // A program that asked for a format gets that format, even when a file cannot be read at all.
    if (!(error instanceof InputError)) throw error;
    report = { claims: { found: 0, checked: 0 }, faults: error.diagnostics, findings: [], fixable: 0 };
    isComplete = false;
  }
  const { claims, faults, findings, fixed } = report;
  const diagnostics = [...faults, ...findings];
  const format = settings?.format ?? flagValue(call, "format");
  if (format === "json") printJson(`${JSON.stringify({ claims, diagnostics, fixed }, null, 2)}\n`);
  else {
    if (format === "github") print(diagnostics.map(githubAnnotation).join(""));
    else printDiagnostics(diagnostics);
    if (isComplete && !settings?.quiet) print(summary(report, Boolean(settings?.keymap)));
  }
  return findings.length > 0 || hasErrors(faults) || (settings?.strict && faults.length > 0) ? 1 : 0;
}
