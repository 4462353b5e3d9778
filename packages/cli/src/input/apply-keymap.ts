import { addCheatSheet, applyKeymap, checkKeys } from "@keybook/doc-render/check";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { checkOptionsOf } from "./check-options.js";
import type { Sources } from "./sources.js";

/** Readies a manual for rendering with its keymap. A key that does not run the command named beside it is a warning. */
export function followKeymap(
  manual: Manual,
  keymap: KeymapFile,
  settings: Settings,
  sources: Sources,
): Diagnostic[] {
  const { to = "site", cheatSheet = to === "site" } = settings;
  const platform = (settings.notation ?? keymap.notation) === "mac" ? "mac" : undefined;
  const errors = applyKeymap(manual, keymap, { platform });
  const findings = checkKeys(manual, {
    ...checkOptionsOf(settings, sources),
    keymap,
    descriptions: false,
  }).diagnostics;
  if (cheatSheet) addCheatSheet(manual, keymap, { platform });
  return [...errors, ...findings.map((finding): Diagnostic => ({ ...finding, severity: "warning" }))];
}
