import { addCheatSheet, applyKeymap, checkKeys } from "@keybook/doc-render/check";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";

/** Readies a manual for rendering with its keymap. What `check` would find becomes warnings. */
export function followKeymap(manual: Manual, keymap: KeymapFile, settings: Settings): Diagnostic[] {
  const { unknownKeys, spellings, unmentioned, to = "site", cheatSheet = to === "site" } = settings;
  const platform = (settings.notation ?? keymap.notation) === "mac" ? "mac" : undefined;
  const errors = applyKeymap(manual, keymap, { platform });
  const findings = checkKeys(manual, { keymap, unknownKeys, spellings, unmentioned }).diagnostics;
  if (cheatSheet) addCheatSheet(manual, keymap, { platform });
  return [...errors, ...findings.map((finding): Diagnostic => ({ ...finding, severity: "warning" }))];
}
