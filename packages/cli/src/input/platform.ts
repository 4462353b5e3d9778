import type { Platform } from "@keybook/core";
import type { KeymapFile } from "@keybook/keymap/file";
import type { Settings } from "../config/settings.js";

/** Whose keys a manual shows, where the keymap differs by platform. */
export const platformOf = (keymap: KeymapFile, settings: Settings): Platform | undefined =>
  (settings.notation ?? keymap.notation) === "mac" ? "mac" : undefined;
