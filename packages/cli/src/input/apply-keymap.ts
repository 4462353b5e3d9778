import { addCheatSheet, applyKeymap } from "@keybook/doc-render/check";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import type { Sources } from "../sources/sources.js";

/** Readies a manual for rendering with its keymap, and checks its keys unless that is done elsewhere. */
export async function followKeymap(
  manual: Manual,
  keymap: KeymapFile,
  settings: Settings,
  sources: Sources,
  checks: boolean,
): Promise<Diagnostic[]> {
  const { to = "site", cheatSheet = to === "site" } = settings;
  const platform = (settings.notation ?? keymap.notation) === "mac" ? "mac" : undefined;
  const errors = applyKeymap(manual, keymap, { platform });
  const findings = checks
    ? (await import("./check-options.js")).warnOfKeys(manual, keymap, settings, sources)
    : [];
  if (cheatSheet) addCheatSheet(manual, keymap, { platform });
  return [...errors, ...findings];
}
