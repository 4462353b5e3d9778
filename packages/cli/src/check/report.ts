import { dirname, join, relative, resolve, sep } from "node:path";
import type { CheckResult, ListedKey } from "@keybook/check";
import type { Diagnostic } from "@keybook/texinfo";
import { statOf } from "../paths.js";
import { githubAnnotation, printDiagnostics, tally } from "../terminal/diagnostics.js";
import {
  count,
  grouped,
  isInteractive,
  print,
  printable,
  printJson,
  writeStatus,
} from "../terminal/print.js";

/** What a run of the command has to say. */
export interface Report extends Pick<CheckResult, "claims" | "keys" | "list"> {
  diagnostics: readonly Diagnostic[];
  /** How many diagnostics `--fix` would fix. */
  fixable: number;
  /** With `--fix`, those that it did. */
  fixed?: Diagnostic[] | undefined;
  readSource(file: string): string | undefined;
}

const placeOf = ({ file, line, column }: Diagnostic | ListedKey): string => `${file}:${line}:${column}`;

export function printAsJson({ claims, keys, diagnostics, fixed, list }: Report): void {
  printJson(`${JSON.stringify({ claims, keys, diagnostics, fixed, list }, null, 2)}\n`);
}

/** GitHub wants paths from the root of the repository. */
function repositoryRoot(): string {
  if (process.env.GITHUB_WORKSPACE) return process.env.GITHUB_WORKSPACE;
  for (let folder = resolve(); folder !== dirname(folder); folder = dirname(folder)) {
    if (statOf(join(folder, ".git"))) return folder;
  }
  return resolve();
}

export function printForGitHub({ diagnostics }: Report): void {
  const root = repositoryRoot();
  const fromRoot = (file: string): string => relative(root, resolve(file)).split(sep).join("/");
  print(diagnostics.map((each) => githubAnnotation({ ...each, file: fromRoot(each.file) })).join(""));
}

/** One diagnostic a line, and on a terminal the line of the source beneath each. */
export async function printAsText({ diagnostics, list = [], readSource }: Report): Promise<void> {
  const wrong = new Map(list.filter(({ verdict }) => verdict === "wrong").map((key) => [placeOf(key), key]));
  if (!isInteractive(process.stderr) || wrong.size === 0) return printDiagnostics(diagnostics);
  const { excerptOf } = await import("./excerpt.js");
  for (const diagnostic of diagnostics) {
    printDiagnostics([diagnostic]);
    const [key, source] = [wrong.get(placeOf(diagnostic)), readSource(diagnostic.file)];
    if (key && source !== undefined) writeStatus(excerptOf(key, source, process.stderr.columns || 80));
  }
}

export function printList({ list = [] }: Report): void {
  const lineOf = (key: ListedKey): string =>
    `${placeOf(key)}: ${key.verdict}: ${key.verdict === "wrong" ? "" : `${key.text}: `}${key.reason}${key.allowance ? ` (allowing for ${key.allowance})` : ""}`;
  print(list.map((key) => `${printable(lineOf(key))}\n`).join(""));
}

export function printSummary({ keys, diagnostics, fixable, fixed }: Report, isListed: boolean): void {
  const lines = (fixed ?? []).map((each) => `Fixed ${placeOf(each)}: ${each.message}`);
  const unjudged = keys.seen - keys.checked;
  const rest = unjudged > 0 ? `, could not judge ${grouped(unjudged)}${isListed ? "" : " (see --list)"}` : "";
  const advice = fixable > 0 && !fixed ? `; --fix corrects ${fixable}` : "";
  lines.push(
    `Saw ${count(keys.seen, "key")}, checked ${grouped(keys.checked)}${rest}: ${tally(diagnostics) || "no problems"}${advice}`,
  );
  print(lines.map((line) => `${printable(line)}\n`).join(""));
}
