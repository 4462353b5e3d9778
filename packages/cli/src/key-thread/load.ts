import { addSheets } from "@keybook/doc-render/sheets/internal";
import { applyKeymap } from "@keybook/markup";
import { needsKeymap } from "@keybook/markup/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { type LoadedManual, loadManual, withRenderOptions } from "../input/manual.js";
import { platformOf } from "../input/platform.js";
import { readKeymapOf, readManual } from "../input/read-manual.js";
import { Sources } from "../sources/sources.js";
import type { KeyThread } from "./start.js";
import type { KeyJob } from "./work.js";

/** Keymaps cannot cross from one thread to another, so this one reads its own, if the manual has a use for it. */
async function fillInKeys(manual: Manual, settings: Settings): Promise<Diagnostic[]> {
  const { keymap } = (needsKeymap(manual) && (await readKeymapOf(settings, new Sources()))) || {};
  return keymap ? applyKeymap(manual, keymap, { platform: platformOf(keymap, settings) }) : [];
}

/** `loadManual`, with the keymap left to a thread. What that fails at is done here, and so fails in the usual way. */
export async function loadBeside(thread: KeyThread, job: KeyJob, sources: Sources): Promise<LoadedManual> {
  const { settings, format } = job;
  const parsed = await readManual({ ...settings, keymap: undefined }, { format, sources });
  const { manual } = parsed;
  const errors = await fillInKeys(manual, settings);
  const report = await thread.keymap;
  if (!report) return loadManual(settings, { format });
  const { digest, paths } = report;
  for (const path of paths) sources.paths.add(path);
  if (digest.sheets) addSheets(manual, digest.sheets);
  const diagnostics = [...report.diagnostics, ...parsed.diagnostics, ...errors];
  const { length } = diagnostics;
  const checked = async (): Promise<void> => {
    const findings = (await thread.findings) ?? (await (await import("./work.js")).workOnKeys(job));
    diagnostics.push(...findings, ...diagnostics.splice(length));
  };
  return { ...withRenderOptions({ manual, sources, keymap: digest, diagnostics }, settings), checked };
}
