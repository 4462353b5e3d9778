import { addSheets } from "@keybook/doc-render/sheets/internal";
import type { KeymapFile } from "@keybook/keymap/file";
import { applyKeymap } from "@keybook/markup";
import type { Settings } from "../config/settings.js";
import { warnOfKeys } from "./check-options.js";
import { digestOf } from "./keymap-digest.js";
import type { ReadyManual } from "./manual.js";
import { platformOf } from "./platform.js";
import type { ParsedManual } from "./read-manual.js";

/** Readies a manual for rendering with its keymap. A key that does not run the command named beside it is a warning. */
export function followKeymap(parsed: ParsedManual, keymap: KeymapFile, settings: Settings): ReadyManual {
  const { manual, sources } = parsed;
  const digest = digestOf(keymap, settings);
  const findings = warnOfKeys(manual, keymap, settings, sources);
  const errors = applyKeymap(manual, keymap, { platform: platformOf(keymap, settings) });
  if (digest.sheets) addSheets(manual, digest.sheets);
  return { manual, sources, keymap: digest, diagnostics: [...parsed.diagnostics, ...errors, ...findings] };
}
