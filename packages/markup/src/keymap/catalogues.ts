import type { Platform } from "@keybook/core";
import { isKeymap } from "@keybook/keymap";
import type { KeymapFile } from "@keybook/keymap/file";
import { remembered } from "../remember.js";
import { Catalogue } from "./catalogue.js";
import type { KeymapSource } from "./types.js";

const kept = new WeakMap<KeymapSource, Map<Platform | undefined, Catalogue>>();

/** Declares that a file's maps will not be edited, so that the check and the tables may share what they work out. */
export function keepCatalogues(file: KeymapFile): void {
  kept.set(file, new Map());
}

/** The catalogue of all platforms' keys, or of `only` one's. */
export function catalogueOf(source: KeymapSource, only?: Platform): Catalogue {
  const platform = isKeymap(source) || !source.platforms ? undefined : only;
  return remembered(kept.get(source) ?? new Map(), platform, () => new Catalogue(source, platform));
}

/** The catalogue for showing the keys of one platform: by default Windows's, or Linux's if only that has its own. */
export function shownCatalogue(source: KeymapSource, platform: Platform | undefined): Catalogue {
  const listed = isKeymap(source) ? [] : [...(source.platforms?.values() ?? [])].flat();
  return catalogueOf(source, platform ?? (listed.includes("windows") ? "windows" : "linux"));
}
