import type { NotationName } from "@keybook/core";
import { type Sheet, sheetsOf } from "@keybook/doc-render/sheets/internal";
import { type KeymapFile, stringifyKeymapFile } from "@keybook/keymap/file";
import { keepCatalogues, shownCatalogue } from "@keybook/markup/internal";
import type { Settings } from "../config/settings.js";
import { platformOf } from "./platform.js";

/** What the outputs take from a keymap, as plain data. */
export interface KeymapDigest {
  notation: NotationName | undefined;
  /** The tables of the cheat sheet, if there is to be one. */
  sheets: Sheet[] | undefined;
  /** For a site, the keymap file that its reader loads. */
  text: string | undefined;
}

/** A file that may have comments is written afresh, so that they are not published. */
const publishedText = (keymap: KeymapFile): string =>
  keymap.source === undefined || /\/[/*]/.test(keymap.source)
    ? stringifyKeymapFile({ ...keymap, source: undefined })
    : keymap.source;

/** The keymap must not be edited afterwards, since the check goes on with what is worked out here. */
export function digestOf(keymap: KeymapFile, settings: Settings): KeymapDigest {
  const { to = "site", cheatSheet = to === "site" } = settings;
  const platform = platformOf(keymap, settings);
  keepCatalogues(keymap);
  return {
    notation: keymap.notation,
    sheets: cheatSheet ? sheetsOf(shownCatalogue(keymap, platform), { platform }) : undefined,
    text: to === "site" ? publishedText(keymap) : undefined,
  };
}
