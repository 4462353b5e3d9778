import { type Key, type Keys, type Platform, splitKey } from "@keybook/core";
import { type Binding, type Keymap, ownBindings } from "@keybook/keymap";
import type { KeymapSource } from "@keybook/markup";
import { type Catalogue, catalogueOf, remembered, remembering } from "@keybook/markup/internal";
import { hasMod, overlap, PLATFORMS, pressOf } from "./press.js";

/** A command with its arguments: what a key does, and what a description describes. */
export interface Action {
  command: string;
  /** The commands that it runs, if it is a list such as `save; quit` or `Complete|Indent`, and otherwise itself. */
  parts: readonly string[];
  args: unknown;
  /** What its bindings call it. */
  labels: Set<string>;
  entries: Entry[];
}

/** One whole key sequence of one map. */
export interface Entry {
  /** As they were bound. */
  keys: Keys;
  /** The presses, in one spelling and with spaces between. */
  id: string;
  action: Action;
  map: string;
  /** How many actions come before its own in its map. */
  rank: number;
  /** No list is all of them. */
  platforms: readonly Platform[] | undefined;
}

/** A command with more keys than this in one map is the one that types text, and tells nothing about any of them. */
const MOST_KEYS = 40;
const USUAL_KEY = /^(Mod-|[ACHMSs]-)*(.|[A-Z]{3}|<[a-z\d[-]+>)$/u;

function push<Value>(table: Map<string, Value[]>, name: string, value: Value): void {
  if (!table.get(name)?.push(value)) table.set(name, [value]);
}

const partsOf = (command: string): string[] =>
  command.split(command.includes(" ") ? "; " : /(?<=\w)[|&,](?=\w)/);

/** Whether an action is one of some commands, or a list that has one. */
export const runsAny = ({ command, parts }: Action, commands: readonly string[]): boolean =>
  commands.includes(command) || parts.some((part) => commands.includes(part));

/** The sequences from `first` to the one that ends in `through`, unless they are too many. */
function keysOfRange(first: Keys, through: Key): Keys[] {
  const last = first.at(-1) as Key;
  const [from = 0, to = 0] = [last, through].map((key) => key.charCodeAt(key.length - 1));
  return Array.from({ length: to - from < MOST_KEYS ? to - from + 1 : 0 }, (_, index) =>
    first.with(-1, (last.slice(0, -1) + String.fromCharCode(from + index)) as Key),
  );
}

const lineage = (map: Keymap): Keymap[] => [map, ...map.parents.flatMap(lineage)];

/**
 * Every sequence of every map, by its presses and by what it does. It answers "where might this key be meant?" at
 * once, where the key reader answers only for one map. The listing comes from the same code as the reader's answers.
 */
export class Bindings {
  readonly catalogue: Catalogue;
  readonly actions: Map<string, Action> = new Map();
  /** Whether the application also has keys that are not here. */
  readonly isPartial: boolean;
  /** Whether any key is a letter with Shift and nothing else. */
  bindsCapitals = false;
  private readonly byId = new Map<string, Entry[]>();
  private readonly byCommand = new Map<string, Entry[]>();
  private readonly byMap = new Map<string, Action[]>();
  /** By the id of each prefix, the entries under it. */
  private readonly byPrefix = new Map<string, Entry[]>();
  private readonly pressOf = remembering((key: Key) => pressOf(key));
  private byEnding: Map<string, Entry[]> | undefined;

  constructor(source: KeymapSource) {
    this.catalogue = catalogueOf(source);
    const { file, prefixes, remapping } = this.catalogue;
    this.isPartial = file.partial ?? false;
    // A prefix map's keys are listed under their prefixes.
    const whole = [...file.keymaps].filter(([name]) => file.active.includes(name) || !prefixes.has(name));
    for (const [name] of whole) this.addMap(name);
    for (const [name, map] of whole) {
      for (const each of lineage(map)) if (remapping.has(each)) this.addRemappings(name, each);
    }
  }

  private addMap(name: string): void {
    const rows = this.catalogue.bindingsOf(name).flatMap((row) => {
      if (row.type === "prefix") return [];
      return row.type === "command" ? row : { ...row, command: `the macro ${row.macro.join(" ")}` };
    });
    const counts = new Map<string, number>();
    for (const { command, binding } of rows) {
      if (binding.args === undefined) counts.set(command, (counts.get(command) ?? 0) + 1);
    }
    for (const { keys, through, command, binding } of rows) {
      if ((counts.get(command) ?? 0) > MOST_KEYS) continue;
      if (!through) this.add(name, keys, command, binding);
      else for (const each of keysOfRange(keys, through)) this.add(name, each, command, binding);
    }
  }

  /** In a map that remaps a command, that command's usual keys run another. */
  private addRemappings(name: string, map: Keymap): void {
    for (const { keys, binding } of ownBindings(map)) {
      if (keys[0] !== "<remap>" || !binding.command) continue;
      for (const entry of this.entriesOf(keys[1]?.slice(1, -1) ?? "")) {
        if (this.isActive(entry.map) && entry.map !== name)
          this.add(name, entry.keys, binding.command, binding);
      }
    }
  }

  private add(map: string, keys: Keys, name: string, { args, label }: Binding): void {
    const command = this.catalogue.canonical(name);
    const identity = args === undefined ? command : `${command} ${JSON.stringify(args)}`;
    const action = this.actions.get(identity) ?? {
      command,
      parts: partsOf(command),
      args,
      labels: new Set(),
      entries: [],
    };
    this.actions.set(identity, action);
    if (label) action.labels.add(label);
    // The items of a menu that is kept as a map of its own.
    if (!this.isActive(map) && label && !keys.every((key) => USUAL_KEY.test(key))) return;
    const inMap = remembered(this.byMap, map, () => []);
    const rank = action.entries.findLast((entry) => entry.map === map)?.rank ?? inMap.push(action) - 1;
    const own = this.catalogue.file.platforms?.get(map);
    const all = own ?? PLATFORMS;
    const variants = hasMod(keys)
      ? [all.filter((each) => each !== "mac"), all.filter((each) => each === "mac")]
      : [own];
    for (const platforms of variants) {
      if (platforms?.length === 0) continue;
      const id = this.idOf(keys, platforms?.[0]);
      const entry: Entry = { keys, id, action, map, rank, platforms };
      this.bindsCapitals ||= /(^| )\p{Lu}( |$)/u.test(id);
      action.entries.push(entry);
      push(this.byId, id, entry);
      push(this.byCommand, command, entry);
      if (action.parts.length > 1)
        for (const part of new Set(action.parts)) push(this.byCommand, part, entry);
      for (let end = id.indexOf(" "); end > 0; end = id.indexOf(" ", end + 1))
        push(this.byPrefix, id.slice(0, end), entry);
    }
  }

  idOf(keys: Keys, platform?: Platform): string {
    return keys.map((key) => (key.startsWith("Mod-") ? pressOf(key, platform) : this.pressOf(key))).join(" ");
  }

  isActive(map: string): boolean {
    return this.catalogue.file.active.includes(map);
  }

  private find(table: Map<string, Entry[]>, keys: Keys, platforms: readonly Platform[] | undefined): Entry[] {
    const on = (wanted: readonly Platform[] | undefined): Entry[] => {
      const entries = table.get(this.idOf(keys, wanted?.[0])) ?? [];
      return wanted ? entries.filter((entry) => overlap(entry.platforms, wanted)) : entries;
    };
    return hasMod(keys)
      ? [...new Set((platforms ?? PLATFORMS).flatMap((platform) => on([platform])))]
      : on(platforms);
  }

  /** What exactly these keys run, in any map. */
  at(keys: Keys, platforms?: readonly Platform[]): Entry[] {
    return this.find(this.byId, keys, platforms);
  }

  /** The longer sequences that start with these keys. */
  under(keys: Keys, platforms?: readonly Platform[]): Entry[] {
    return this.find(this.byPrefix, keys, platforms);
  }

  /** The longer sequences that end in these keys. */
  endingIn(keys: Keys): Entry[] {
    if (!this.byEnding) {
      this.byEnding = new Map();
      for (const [id, entries] of this.byId) {
        for (let start = id.indexOf(" "); start > 0; start = id.indexOf(" ", start + 1)) {
          for (const entry of entries) push(this.byEnding, id.slice(start + 1), entry);
        }
      }
    }
    return this.find(this.byEnding, keys, undefined);
  }

  /** The action that so many places follow an entry's own in its map. */
  beside({ map, rank }: Entry, places: number): Action | undefined {
    return this.byMap.get(map)?.[rank + places];
  }

  entriesOf(command: string): Entry[] {
    return this.byCommand.get(this.catalogue.canonical(command)) ?? [];
  }

  private knownPlatforms: Platform[] | undefined;

  /** The platforms whose keys are here. Keymaps with no Cmd and nothing for a Mac alone are those of a PC. */
  get platforms(): readonly Platform[] {
    this.knownPlatforms ??= PLATFORMS.filter((platform) => {
      const isThere = (entry: Entry): boolean =>
        entry.platforms
          ? entry.platforms.includes(platform)
          : platform !== "mac" ||
            entry.keys.some((key) => key.includes("s-") && splitKey(key).modifiers.includes("super"));
      return [...this.byId.values()].some((entries) => entries.some(isThere));
    });
    return this.knownPlatforms;
  }
}
