import { type Keys, type Platform, resolveMod } from "@keybook/core";
import { PLATFORMS } from "./platforms.js";

export interface PlatformKeys {
  readonly platforms: readonly Platform[];
  readonly keys: Keys;
}

/** Groups the platforms that have the same keys. */
export function groupByKeys(keysOn: (platform: Platform) => Keys | undefined): PlatformKeys[] {
  const groups: { platforms: Platform[]; keys: Keys }[] = [];
  for (const platform of PLATFORMS) {
    const keys = keysOn(platform);
    if (!keys) continue;
    const resolved = (each: Keys): string => String(each.map((key) => resolveMod(key, platform)));
    const group = groups.find((each) => resolved(each.keys) === resolved(keys));
    if (group) group.platforms.push(platform);
    else groups.push({ platforms: [platform], keys });
  }
  return groups;
}
