import { addCheatSheet, applyKeymap } from "@keybook/doc-render/check";
import type { KeymapFile } from "@keybook/keymap/file";
import { keepCatalogues } from "@keybook/markup/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import type { Sources } from "../sources/sources.js";
import { warnOfKeys } from "./check-options.js";

/** Readies a manual for rendering with its keymap. A key that does not run the command named beside it is a warning. */
export function followKeymap(
  manual: Manual,
  keymap: KeymapFile,
  settings: Settings,
  sources: Sources,
): Diagnostic[] {
  const { to = "site", cheatSheet = to === "site" } = settings;
  const platform = (settings.notation ?? keymap.notation) === "mac" ? "mac" : undefined;
  keepCatalogues(keymap);
  const errors = applyKeymap(manual, keymap, { platform });
  const findings = warnOfKeys(manual, keymap, settings, sources);
  if (cheatSheet) addCheatSheet(manual, keymap, { platform });
  return [...errors, ...findings];
}
