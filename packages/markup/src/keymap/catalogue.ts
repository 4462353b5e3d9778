import type { Keys, Platform } from "@keybook/core";
import { commandKeys, isKeymap, type Keymap, type OwnBinding, ownBindings } from "@keybook/keymap";
import { type KeymapFile, keymapFile } from "@keybook/keymap/file";
import type { KeymapSource } from "./types.js";

function addTo(table: Map<string, Set<string>>, name: string, value: string): void {
  table.set(name, (table.get(name) ?? new Set<string>()).add(value));
}

/** What a keymap file holds, arranged for the questions that a manual asks. Maps go by name. */
export class Catalogue {
  readonly file: KeymapFile;
  readonly active: readonly Keymap[];
  /** Each command that has a key, with the first map that gives it one. */
  readonly bound: Map<string, string> = new Map();
  /** The maps that another has as a prefix. */
  readonly prefixes: Set<string> = new Set();
  /** The maps that remap a command. */
  readonly remapping: Set<string> = new Set();
  /** By command, the maps that name it, and the commands that are remapped to it. */
  private readonly namers = new Map<string, Set<string>>();
  private readonly originals = new Map<string, Set<string>>();
  /** By map, the maps that draw on it. */
  private readonly users = new Map<string, Set<string>>();
  private readonly sequences: string[] = [];
  private hasCommandKey: boolean | undefined;
  private keyNames: Set<string> | undefined;
  private readonly titles = new Map<string, Set<string>>();
  private readonly keyTables = new Map<string, Map<string, Keys[]>>();

  constructor(source: KeymapSource) {
    this.file = isKeymap(source) ? keymapFile(source) : source;
    this.active = this.file.active.flatMap((name) => this.file.keymaps.get(name) ?? []);
    // This names any parent or prefix map that a file made by hand leaves out.
    const names = new Map([...keymapFile(this.file.keymaps).keymaps].map(([name, map]) => [map, name]));
    for (const [map, name] of names) {
      for (const parent of map.parents) addTo(this.users, names.get(parent) ?? "", name);
      for (const own of ownBindings(map)) this.note(name, own, names);
    }
    for (const [name, { title }] of this.file.commands) {
      if (title) addTo(this.titles, title.toLowerCase(), this.canonical(name));
    }
  }

  private note(map: string, own: OwnBinding, names: ReadonlyMap<Keymap, string>): void {
    const { command, alias } = own.binding;
    const keys = own.keys.join(" ");
    const keymap = own.binding.keymap && names.get(own.binding.keymap);
    this.sequences.push(keys);
    const used = alias ? names.get(alias.keymap) : keymap;
    if (used) addTo(this.users, used, map);
    if (keymap && keymap !== map) this.prefixes.add(keymap);
    if (!command) return;
    const name = this.canonical(command);
    addTo(this.namers, name, map);
    if (!/^<(menu|tool|tab)-bar>/.test(keys) && !this.bound.has(name)) this.bound.set(name, map);
    const original = /^<remap> <(.+)>$/.exec(keys)?.[1];
    if (original) {
      this.remapping.add(map);
      addTo(this.originals, name, this.canonical(original));
    }
  }

  /** The name that a command's aliases lead to. */
  canonical(command: string): string {
    const target = this.file.commands.get(command)?.aliasOf;
    return target === undefined ? command : this.canonical(target);
  }

  knows(command: string): boolean {
    const name = this.canonical(command);
    return this.namers.has(name) || this.file.commands.has(name) || name !== command;
  }

  /** Whether a key of this name, in any case, is bound in some map. */
  bindsName(name: string): boolean {
    this.keyNames ??= new Set(
      this.sequences
        .join(" ")
        .toLowerCase()
        .match(/<[^\s<>]+>/g),
    );
    return this.keyNames.has(`<${name.toLowerCase()}>`);
  }

  /** Whether any key has Cmd in it on a Mac. */
  bindsCommandKey(): boolean {
    this.hasCommandKey ??= this.sequences.some((keys) => /(^|[ -])(Mod|s)-/.test(keys));
    return this.hasCommandKey;
  }

  commands(): string[] {
    return [...this.namers.keys(), ...this.file.commands.keys()];
  }

  /** The command that has this name, or is alone in having this title. */
  called(text: string): string | undefined {
    const [titled, other] = this.titles.get(text.toLowerCase()) ?? [];
    return this.knows(text) ? text : other ? undefined : titled;
  }

  /** A map over the active ones, or those alone. */
  stack(map: string | undefined): readonly Keymap[] {
    const top = map === undefined ? undefined : this.file.keymaps.get(map);
    return top ? [top, ...this.active.filter((each) => each !== top)] : this.active;
  }

  /** The maps, other than the active ones, through which a key may reach a command; whole maps before prefixes. */
  mapsWith(command: string): string[] {
    const name = this.canonical(command);
    const maps = new Set(this.namers.get(name));
    if (this.file.active.some((map) => maps.has(map))) {
      for (const original of this.originals.get(name) ?? []) {
        for (const map of this.namers.get(original) ?? []) maps.add(map);
      }
    }
    for (const map of maps) for (const user of this.users.get(map) ?? []) maps.add(user);
    return [...maps]
      .filter((map) => !this.file.active.includes(map))
      .sort((first, second) => Number(this.prefixes.has(first)) - Number(this.prefixes.has(second)));
  }

  private table(id: readonly unknown[], maps: readonly Keymap[], platform?: Platform): Map<string, Keys[]> {
    const name = JSON.stringify([...id, platform]);
    let table = this.keyTables.get(name);
    if (!table) {
      table = new Map();
      for (const [command, keys] of commandKeys(maps, { platform })) {
        const canonical = this.canonical(command);
        const others = table.get(canonical) ?? [];
        table.set(canonical, canonical === command ? [...keys, ...others] : [...others, ...keys]);
      }
      this.keyTables.set(name, table);
    }
    return table;
  }

  /** Each command's keys with a map over the active ones, the best first. */
  keysIn(map: string | undefined, platform?: Platform): Map<string, Keys[]> {
    return this.table(["over", map], this.stack(map), platform);
  }

  /** The keys that a map adds for a command. Much cheaper than `keysIn` when the active maps are large. */
  keysAddedBy(map: string, command: string, platform?: Platform): Keys[] {
    const name = this.canonical(command);
    if (this.originals.has(name)) return this.keysIn(map, platform).get(name) ?? [];
    return this.table(["alone", map], this.stack(map).slice(0, 1), platform).get(name) ?? [];
  }

  /** The key to print for a command: that of the map in scope, or with none, of any map, the active ones first. */
  bestKey(command: string, map: string | undefined, platform?: Platform): Keys | undefined {
    const best = this.keysIn(map, platform).get(this.canonical(command))?.[0];
    if (best || map !== undefined) return best;
    for (const other of this.mapsWith(command)) {
      const [keys] = this.keysAddedBy(other, command, platform);
      if (keys) return keys;
    }
    return undefined;
  }
}
