import type { CheckResult } from "@keybook/check";
import { checkWithParser, formatOf } from "@keybook/check/internal";
import type { Diagnostic } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { tuneForManual } from "../engine.js";
import { fileWarning, InputError } from "../errors.js";
import { checkOptionsOf } from "../input/check-options.js";
import { readKeymaps } from "../input/keymap.js";
import { loadMarkdownParser } from "../input/markdown-parser.js";
import { statOf } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { folderOf, readDocuments } from "./inputs.js";

/** One run of the check, as the command line and the configuration ask for it. */
export interface Job {
  settings: Settings;
  inputs: string[];
  /** A git revision, or files, to take the earlier keymaps from. */
  since: string | undefined;
  previous: string[];
  list: boolean;
}

export interface Examined extends CheckResult {
  /** Errors and warnings about the files themselves. Their warnings fail only a strict check. */
  faults: Diagnostic[];
  sources: Sources;
}

/** The rules of the check itself. The others are about a document's markup. */
const KEY_RULES =
  /^((wrong|unbound|moved|unknown)-key|unknown-(command|keymap)|mixed-spelling|unmentioned-command)$/;

/** What a build would say of the Markdown inputs: broken links and the like. */
async function buildWarnings({ inputs, settings }: Job, sources: Sources): Promise<Diagnostic[]> {
  const { readManual } = await import("../input/read-manual.js");
  const diagnostics: Diagnostic[] = [];
  for (const input of inputs) {
    if (!statOf(input)?.isDirectory() && formatOf(input)?.name !== "Markdown") continue;
    const { manual } = await readManual(
      { ...settings, input, keymap: undefined },
      { sources, keepsOffsets: true },
    );
    diagnostics.push(...manual.diagnostics.filter(({ rule }) => rule !== "no-pages"));
  }
  return diagnostics;
}

function nothingChecked({ seen }: CheckResult["keys"], { inputs, settings }: Job): Diagnostic {
  const why = !settings.keymap
    ? "there is no keymap; give one with --keymap"
    : seen === 0
      ? "no keys were found; they are looked for in <kbd>, in code, and in tables"
      : "none of the keys could be judged; --list says why";
  return fileWarning(inputs[0] ?? ".", "nothing-checked", `Nothing was checked: ${why}`);
}

export async function examine(job: Job): Promise<Examined> {
  const { settings, inputs, since, list } = job;
  const { safe = false, strict, unknownKeys, spellings, unmentioned } = settings;
  const sources = new Sources();
  if (safe) sources.confine([...inputs.map(folderOf), ...settings.trustedFolders]);
  const current = settings.keymap && (await readKeymaps(settings.keymap, sources, safe));
  const earlier =
    since !== undefined
      ? await (await import("./revision.js")).keymapAt(since, settings.keymap ?? [], safe)
      : job.previous.length > 0
        ? { keymap: (await readKeymaps(job.previous, sources, safe)).keymap, diagnostics: [] }
        : undefined;
  tuneForManual();
  const { documents, errors } = readDocuments(inputs, settings, sources);
  if (documents.length === 0 && errors.length > 0) throw new InputError(errors);
  const hasMarkdown = documents.some(
    (document) => "path" in document && formatOf(document.path)?.name === "Markdown",
  );
  const result = checkWithParser(
    documents,
    { ...checkOptionsOf(settings, sources), keymap: current?.keymap, previous: earlier?.keymap, list },
    hasMarkdown ? await loadMarkdownParser() : undefined,
  );

  const ofSources = [
    ...sources.diagnostics(),
    ...documents.flatMap((document) => ("tree" in document ? document.diagnostics : [])),
    ...(strict && hasMarkdown ? await buildWarnings(job, sources) : []),
  ];
  const hasOtherRules = unknownKeys || spellings || unmentioned;
  const faults = [
    ...settings.diagnostics,
    ...(current?.diagnostics ?? []),
    ...(earlier?.diagnostics ?? []),
    ...errors,
    ...ofSources.filter(({ severity }) => strict || severity === "error"),
    ...result.diagnostics.filter(({ rule }) => !KEY_RULES.test(rule)),
    ...(result.keys.checked === 0 && result.diagnostics.length === 0 && !hasOtherRules
      ? [nothingChecked(result.keys, job)]
      : []),
  ];
  const distinct = new Map(
    faults.map((fault) => [`${fault.file}:${fault.line}:${fault.column}:${fault.message}`, fault]),
  );
  const diagnostics = result.diagnostics.filter(({ rule }) => KEY_RULES.test(rule));
  return { ...result, diagnostics, faults: [...distinct.values()], sources };
}
