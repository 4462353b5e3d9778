import type { Platform } from "@keybook/core";
import { type Keymap, setParents } from "@keybook/keymap";
import type { CommandInfo, KeymapFile } from "@keybook/keymap/file";
import { nameOnPlatforms, platformsIn } from "./model/platforms.js";
import type { ReadFile } from "./read-one.js";

/** A map on its way into the merged file. */
interface Placed {
  readonly map: Keymap;
  readonly platforms: readonly Platform[] | undefined;
  readonly isActive: boolean;
  /** The name of the file that it comes from. */
  readonly from: string;
}

const platformsOf = ({ source }: ReadFile): readonly Platform[] | undefined =>
  platformsIn(`${source.name} ${source.part ?? ""}`);

function placeMaps(file: ReadFile): Map<string, Placed> {
  const { keymaps, platforms: own, active } = file.keymap;
  const byName = platformsOf(file);
  const placed = new Map<string, Placed>();
  for (const [name, map] of keymaps) {
    const limit = own?.get(name);
    const platforms = limit?.filter((platform) => byName?.includes(platform) ?? true) ?? byName;
    placed.set(name, { map, platforms, isActive: active.includes(name), from: file.source.name });
  }
  return placed;
}

function platformTable(maps: ReadonlyMap<string, Placed>): Pick<KeymapFile, "platforms"> {
  const platforms = new Map<string, readonly Platform[]>();
  for (const [name, placed] of maps) if (placed.platforms) platforms.set(name, placed.platforms);
  return platforms.size > 0 ? { platforms } : {};
}

/** One file by itself keeps its maps' names. Our own format and VS Code's say for themselves where they hold. */
function alone(file: ReadFile): KeymapFile {
  const platforms = /^(keybook|vscode)/.test(file.format) ? undefined : platformsOf(file);
  if (!platforms) return file.keymap;
  const isForMac = platforms.join() === "mac" && file.keymap.notation === "pc";
  return { ...file.keymap, ...platformTable(placeMaps(file)), ...(isForMac && { notation: "mac" }) };
}

function freeName(wanted: string, taken: ReadonlyMap<string, unknown>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}

/** A later map takes over the name of an earlier one, and inherits from it if they are for the same platforms. */
function add(maps: Map<string, Placed>, name: string, later: Placed): void {
  const earlier = maps.get(name);
  const inherits = earlier !== undefined && String(earlier.platforms) === String(later.platforms);
  if (earlier) {
    const isActive = earlier.isActive && !inherits;
    maps.set(freeName(`${name} (${earlier.from})`, maps), { ...earlier, isActive });
    if (inherits) setParents(later.map, [...later.map.parents, earlier.map]);
  }
  maps.set(name, { ...later, isActive: later.isActive || (inherits && earlier.isActive) });
}

/** Makes one keymap file of several, of which the later wins. It takes their maps over, and may change them. */
export function mergeFiles(files: readonly ReadFile[]): KeymapFile {
  if (files[0] && files.length === 1) return alone(files[0]);
  const maps = new Map<string, Placed>();
  const commands = new Map<string, CommandInfo>();
  const order: Keymap[] = [];
  for (const file of files) {
    const byName = platformsOf(file);
    for (const [name, placed] of placeMaps(file))
      add(maps, byName ? nameOnPlatforms(name, byName) : name, placed);
    for (const [name, info] of file.keymap.commands) {
      const { aliasOf, ...words } = info;
      // Only the first file to name a command may make it an alias, so that aliases never form a cycle.
      commands.set(name, commands.has(name) ? { ...commands.get(name), ...words } : info);
    }
    for (const { aliasOf } of file.keymap.commands.values()) {
      if (aliasOf && !commands.has(aliasOf)) commands.set(aliasOf, {});
    }
    order.unshift(...file.keymap.active.flatMap((name) => file.keymap.keymaps.get(name) ?? []));
  }
  const active = [...maps].filter(([, { isActive }]) => isActive);
  active.sort(([, first], [, second]) => order.indexOf(first.map) - order.indexOf(second.map));
  const notations = files.flatMap(({ keymap }) => keymap.notation ?? []);
  return {
    notation: notations.find((notation) => notation !== "mac") ?? notations[0],
    active: active.map(([name]) => name),
    keymaps: new Map([...maps].map(([name, { map }]) => [name, map])),
    commands,
    ...platformTable(maps),
    ...(files.every(({ keymap }) => keymap.partial) && { partial: true }),
  };
}
