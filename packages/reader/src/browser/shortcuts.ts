import { bindKeys } from "@keybook/dom";
import { keymap } from "@keybook/keymap";
import type { Outline } from "../format.js";
import { SITE_KEYS, type SiteCommand } from "../keys.js";
import { openDescribeKey } from "./describe-key.js";
import type { HeaderParts } from "./header.js";
import { openHelp } from "./help.js";
import { goToEntry, goToMenuItem, goToNode } from "./lookup.js";
import type { Shortcut } from "./prompts.js";
import { openSearch } from "./search/dialog.js";
import { settings } from "./settings.js";
import { say } from "./status.js";

const follow = (selector: string, none: string) => (): void => {
  const link = document.querySelector<HTMLElement>(selector);
  if (link) link.click();
  else say(none);
};

/** Binds Info's keys, and gives what the header's buttons do. */
export function bindShortcuts({ hasKeymap }: Outline): Omit<HeaderParts, "sidebar"> {
  const help = (): void => void openHelp(shortcuts);
  const commands: Record<SiteCommand, () => unknown> = {
    Search: openSearch,
    "Go to a node": goToNode,
    "Look in the index": goToEntry,
    "Choose from the menu": goToMenuItem,
    "Show these keys": help,
    "Look up a key": openDescribeKey,
    "Next node": follow('.pointers [rel="next"]', "This node has no Next. Press ] to read on."),
    "Previous node": follow('.pointers [rel="prev"]', "This node has no Previous"),
    "Up a level": follow('.pointers [rel="up"]', "This node has no Up"),
    "Top of the manual": follow(".site-title", "This manual has no Top"),
    "Read on": follow(".pager .forward", "This is the last page"),
    "Read back": follow(".pager .back", "This is the first page"),
    "Last page visited": () => history.back(),
    "Return from the last page": () => history.forward(),
  };
  const shortcuts = Object.entries(SITE_KEYS).flatMap(([group, keysByTitle]) =>
    Object.entries<readonly string[]>(keysByTitle)
      .filter(([title]) => hasKeymap || title !== "Look up a key")
      .flatMap(([title, keys]) => keys.map((key): Shortcut => [key, title, group])),
  );
  const all = keymap<string>(Object.fromEntries(shortcuts));
  // A chord is not pressed by accident, nor by speech input, so it stays.
  const chords = keymap<string>({ "Mod+K": "Search" });
  const handlers = Object.fromEntries(
    Object.entries(commands).map(([title, run]) => [title, ({ repeat }: KeyboardEvent) => repeat || run()]),
  );
  const activeMaps = () => {
    if (document.querySelector("dialog:modal")) return [];
    return settings.shortcuts === "on" ? all : chords;
  };
  bindKeys(window, activeMaps, handlers);
  return { search: openSearch, help, describeKey: hasKeymap ? openDescribeKey : undefined };
}
