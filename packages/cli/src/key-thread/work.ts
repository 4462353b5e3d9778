import type { Diagnostic, OutputFormat } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { digestOf, type KeymapDigest } from "../input/keymap-digest.js";
import { readManual } from "../input/read-manual.js";
import { Sources } from "../sources/sources.js";

export interface KeyJob {
  settings: Settings;
  format: OutputFormat;
}

/** What the thread hands over first, since rendering waits for it. */
export interface KeymapReport {
  digest: KeymapDigest;
  diagnostics: Diagnostic[];
  /** Those of the keymap's files. */
  paths: string[];
}

/** Reads the keymap and the manual for itself, and gives the warnings about the manual's keys. */
export async function workOnKeys(
  { settings, format }: KeyJob,
  report?: (keymap: KeymapReport) => void,
): Promise<Diagnostic[]> {
  const sources = new Sources();
  const { manual, keymap } = await readManual(settings, {
    format,
    sources,
    onKeymap: (keymap, diagnostics) =>
      report?.({ digest: digestOf(keymap, settings), diagnostics, paths: [...sources.paths] }),
  });
  const { warnOfKeys } = await import("../input/check-options.js");
  return keymap ? warnOfKeys(manual, keymap, settings, sources) : [];
}
