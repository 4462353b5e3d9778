import type { Platform } from "@keybook/core";
import type { KeymapFile } from "./types.js";

export const PLATFORMS: readonly Platform[] = ["mac", "windows", "linux"];

/** A keymap file without the maps that are for other platforms. The maps are shared, not copied. */
export function keymapFileForPlatform(file: KeymapFile, platform: Platform): KeymapFile {
  const { platforms, source, ...rest } = file;
  if (!platforms?.size) return file;
  const holds = (name: string): boolean => platforms.get(name)?.includes(platform) ?? true;
  const keymaps = new Map([...file.keymaps].filter(([name]) => holds(name)));
  return { ...rest, active: file.active.filter(holds), keymaps };
}
