import type { NotationName } from "@keybook/core";
import type { KeymapFile } from "@keybook/keymap/file";
import { shownCatalogue, type View } from "@keybook/markup/internal";

export type SiteNotation = NotationName | "written" | "untranslated";

export interface NamedView extends View {
  notation: SiteNotation;
}

/** The notations that a site's pages hold. */
export interface Views {
  /** The first is what the HTML shows by itself, without the script. */
  all: [NamedView, ...NamedView[]];
  /** Whether a visitor who has not chosen gets the notation of their platform, and not the first. */
  followsPlatform: boolean;
}

function viewOf(notation: SiteNotation, keymap: KeymapFile | undefined): NamedView {
  const platform = notation === "mac" ? "mac" : undefined;
  return { notation, platform, catalogue: keymap && shownCatalogue(keymap, platform) };
}

/** One notation for everybody: the one named, or the keymap's, or else each key's own. */
export function oneView(notation: SiteNotation | undefined, keymap: KeymapFile | undefined): Views {
  return { all: [viewOf(notation ?? keymap?.notation ?? "untranslated", keymap)], followsPlatform: false };
}

/** A notation for each platform, after the one that is named or is the keymap's. */
export function switchedViews(notation: SiteNotation | undefined, keymap: KeymapFile | undefined): Views {
  const first = notation ?? keymap?.notation ?? "pc";
  const others = (["pc", "mac"] as const).filter((name) => name !== first);
  // An author who writes Cmd means the Mac's key, and no visitor has asked to see it as Super.
  const view = (name: SiteNotation): NamedView => ({ ...viewOf(name, keymap), isCmdForMac: true });
  return { all: [view(first), ...others.map(view)], followsPlatform: !notation && others.length === 1 };
}
