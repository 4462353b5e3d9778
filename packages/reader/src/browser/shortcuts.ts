import { bindKeys } from "@keybook/dom";
import { keymap } from "@keybook/keymap";
import type { Outline } from "../format.js";
import { openDescribeKey } from "./describe-key.js";
import type { HeaderParts } from "./header.js";
import { openHelp } from "./help.js";
import { goToEntry, goToMenuItem, goToNode } from "./lookup.js";
import type { Shortcut } from "./prompts.js";
import { openSearch } from "./search/dialog.js";
import { settings } from "./settings.js";
import { say } from "./status.js";

type Command = readonly [keys: readonly string[], title: string, run: () => unknown];

const follow = (selector: string, none: string) => (): void => {
  const link = document.querySelector<HTMLElement>(selector);
  if (link) link.click();
  else say(none);
};

const MOVING: readonly Command[] = [
  [["n"], "Next node", follow('.pointers [rel="next"]', "This node has no Next. Press ] to read on.")],
  [["p"], "Previous node", follow('.pointers [rel="prev"]', "This node has no Previous")],
  [["u"], "Up a level", follow('.pointers [rel="up"]', "This node has no Up")],
  [["t"], "Top of the manual", follow(".site-title", "This manual has no Top")],
  [["]"], "Read on", follow(".pager .forward", "This is the last page")],
  [["["], "Read back", follow(".pager .back", "This is the first page")],
  [["l"], "Last page visited", () => history.back()],
  [["r"], "Return from the last page", () => history.forward()],
];

/** Binds Info's keys, and gives what the header's buttons do. */
export function bindShortcuts({ hasKeymap }: Outline): Omit<HeaderParts, "sidebar"> {
  const help = (): void => void openHelp(shortcuts);
  const finding: Command[] = [
    [["/", "s", "Mod+K"], "Search", openSearch],
    [["g"], "Go to a node", goToNode],
    [["i"], "Look in the index", goToEntry],
    [["m"], "Choose from the menu", goToMenuItem],
    [["?"], "Show these keys", help],
  ];
  if (hasKeymap) finding.push([["k"], "Look up a key", openDescribeKey]);
  const shortcuts = Object.entries({ Find: finding, Move: MOVING }).flatMap(([group, commands]) =>
    commands.flatMap(([keys, title]) => keys.map((key): Shortcut => [key, title, group])),
  );
  const all = keymap<string>(Object.fromEntries(shortcuts));
  // A chord is not pressed by accident, nor by speech input, so it stays.
  const chords = keymap<string>({ "Mod+K": "Search" });
  const handlers = Object.fromEntries(
    [...finding, ...MOVING].map(([, title, run]) => [title, ({ repeat }: KeyboardEvent) => repeat || run()]),
  );
  const activeMaps = () => {
    if (document.querySelector("dialog:modal")) return [];
    return settings.shortcuts === "on" ? all : chords;
  };
  bindKeys(window, activeMaps, handlers);
  return { search: openSearch, help, describeKey: hasKeymap ? openDescribeKey : undefined };
}
