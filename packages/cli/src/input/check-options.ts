import { resolve } from "node:path";
import type { CheckOptions } from "@keybook/check";
import { faultsOfKeys } from "@keybook/check/internal";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { isInside } from "../paths.js";
import type { Sources } from "../sources/sources.js";

/** `applyKeymap` reports these, as errors. */
const OF_MARKUP = ["unknown-command", "unknown-keymap"];

/** What the settings say to the check, for `check` and `build` alike. */
export function checkOptionsOf(settings: Settings, sources: Sources): CheckOptions {
  const { unknownKeys, spellings, unmentioned, ignoreKeys, ignore = [] } = settings;
  const covers = (entry: string, file: string, line: number): boolean =>
    resolve(entry) === `${resolve(file)}:${line}` || isInside(resolve(file), resolve(entry));
  const texts = new Map<string, string | undefined>();
  return {
    unknownKeys,
    spellings,
    unmentioned,
    ignoreKeys,
    ignoreLine: (file, line) => ignore.some((entry) => covers(entry, file, line)),
    readSource(file) {
      if (!texts.has(file)) texts.set(file, sources.files.get(resolve(file))?.text);
      return texts.get(file);
    },
  };
}

/** A build warns of each key that does not run the command named beside it. */
export function warnOfKeys(
  manual: Manual,
  keymap: KeymapFile,
  settings: Settings,
  sources: Sources,
): Diagnostic[] {
  const diagnostics = faultsOfKeys(manual, { ...checkOptionsOf(settings, sources), keymap });
  return diagnostics
    .filter(({ rule }) => !OF_MARKUP.includes(rule))
    .map((finding) => ({ ...finding, severity: "warning" }));
}
