import { type NotationName, notations, type Platform } from "@keybook/core";
import { KeymapError } from "../error.js";
import { quote } from "../json/error.js";
import { didYouMean } from "../json/suggest.js";
import { isKeymap } from "../layer.js";
import { ownEntries } from "../own.js";
import type { Keymap } from "../types.js";
import { aliasCycle } from "./commands.js";
import type { CommandInfo, KeymapFile } from "./types.js";

type Table<Value> = ReadonlyMap<string, Value> | Readonly<Record<string, Value>>;

export interface KeymapFileOptions {
  readonly notation?: NotationName;
  /** The maps that are always in force, or their names. Default: the one named `global`, else the first. */
  readonly active?: readonly (Keymap | string)[];
  /** By name, the maps that hold only on some platforms. */
  readonly platforms?: Table<readonly Platform[]>;
  /** Whether these are only some of the application's keys. Default: `false`. */
  readonly partial?: boolean;
  /** Of each command, only `title`, `doc` and `aliasOf` are taken, so a table of handlers will do. */
  readonly commands?: Table<CommandInfo | object>;
}

export const entriesOf = <Value>(table: Table<Value>): [string, Value][] =>
  table instanceof Map ? [...table] : Object.entries(table);

function* usedBy(map: Keymap): Generator<Keymap> {
  yield* map.parents;
  for (const { binding } of ownEntries(map)) {
    const used = binding.alias?.keymap ?? binding.keymap;
    if (used) yield used;
  }
}

/** Gives each map one name, and adds the maps that those given use. */
export function nameKeymaps(given: Iterable<readonly [string | undefined, Keymap]>): Map<Keymap, string> {
  const names = new Map<Keymap, string>();
  const taken = new Set<string>();
  function add(map: Keymap, wanted: string): void {
    if (names.has(map)) return;
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
    names.set(map, name);
    taken.add(name);
  }
  for (const [name, map] of given) add(map, name ?? map.name ?? (names.size ? "keymap" : "global"));
  for (const [map, name] of names) for (const used of usedBy(map)) add(used, used.name ?? `${name}-part`);
  return names;
}

function describe(command: object): CommandInfo {
  const { title, doc, aliasOf }: CommandInfo = command ?? {};
  return Object.fromEntries(
    Object.entries({ title, doc, aliasOf }).filter(([, text]) => typeof text === "string"),
  );
}

/**
 * Makes a `KeymapFile` of keymaps in memory: one, a list, or a table by name. They are shared, not copied.
 * Their parents and prefix maps are added, under their own `name` or one made up.
 * @throws {KeymapError} for a value that is no keymap, an unknown map or notation, or a cycle of aliases.
 */
export function keymapFile(
  maps: Keymap | readonly Keymap[] | Table<Keymap>,
  options: KeymapFileOptions = {},
): KeymapFile {
  const list = isKeymap(maps) ? [maps] : Array.isArray(maps) ? (maps as Keymap[]) : undefined;
  const given = [
    ...(list?.map((map) => [undefined, map] as const) ?? entriesOf(maps as Table<Keymap>)),
    ...(options.active ?? []).filter(isKeymap).map((map) => [undefined, map] as const),
  ];
  for (const [index, [name, map]] of given.entries()) {
    if (!isKeymap(map)) throw new KeymapError(`${name ? quote(name) : `Item ${index + 1}`} is not a keymap`);
  }
  const names = nameKeymaps(given);
  const keymaps = new Map([...names].map(([map, name]) => [name, map]));
  const active = options.active?.map((map) => (isKeymap(map) ? (names.get(map) as string) : map));
  const platforms = new Map(entriesOf(options.platforms ?? {}));
  for (const name of [...(active ?? []), ...platforms.keys()]) {
    if (!keymaps.has(name))
      throw new KeymapError(`Unknown keymap ${quote(name)}${didYouMean(name, keymaps.keys())}`);
  }
  const { notation } = options;
  if (notation !== undefined && !Object.hasOwn(notations, notation))
    throw new KeymapError(`Unknown notation ${quote(String(notation))}`);
  const commands = new Map(entriesOf(options.commands ?? {}).map(([name, info]) => [name, describe(info)]));
  const cycle = aliasCycle(commands);
  if (cycle) throw new KeymapError(cycle.reason);
  const first = keymaps.has("global") ? ["global"] : [...keymaps.keys()].slice(0, 1);
  return {
    notation,
    active: active ?? first,
    keymaps,
    commands,
    ...(platforms.size > 0 && { platforms }),
    ...(options.partial && { partial: true }),
  };
}
