import { type Key, type Platform, parseKeys, resolveMod } from "@keybook/core";

const everywhere =
  "Mod+N Mod+T Mod+W Mod+Shift+N Mod+Shift+T Mod+Shift+W Mod+Shift+P Ctrl+Tab Ctrl+Shift+Tab Ctrl+PageUp Ctrl+PageDown";

const byPlatform: Readonly<Record<Platform, string>> = {
  mac: "Cmd+Q Cmd+Alt+Left Cmd+Alt+Right",
  windows: "Alt+F4 Ctrl+F4 Ctrl+Shift+Q",
  linux: "Alt+F4 Ctrl+F4 Ctrl+Q",
};

/** Keys that Chrome, Firefox or Safari keeps for its windows and tabs, so that a page cannot rely on them. */
export const reservedKeys = (platform: Platform = "linux"): Set<Key> =>
  new Set(parseKeys(`${everywhere} ${byPlatform[platform]}`).map((key) => resolveMod(key, platform)));
