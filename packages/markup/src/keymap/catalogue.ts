import type { Keys, Platform } from "@keybook/core";
import {
  commandKeys,
  type DescribedBinding,
  describeBindings,
  isKeymap,
  type Keymap,
  type OwnBinding,
  ownBindings,
} from "@keybook/keymap";
import { type KeymapFile, keymapFile } from "@keybook/keymap/file";
import { remembered, remembering } from "../remember.js";
import { samePressTest } from "./fallbacks.js";
import { type Overlay, Overlays } from "./overlay.js";
import type { KeymapSource } from "./types.js";

function addTo(table: Map<string, Set<string>>, name: string, value: string): void {
  table.set(name, (table.get(name) ?? new Set<string>()).add(value));
}

const holdsOn = ({ platforms }: KeymapFile, map: string, platform: Platform | undefined): boolean =>
  !platform || (platforms?.get(map)?.includes(platform) ?? true);

/** What a keymap file holds, arranged for the questions that a manual asks. Maps go by name. */
export class Catalogue {
  readonly file: KeymapFile;
  readonly active: readonly Keymap[];
  /** Each command that has a key, with the first map that gives it one. */
  readonly bound: Map<string, string> = new Map();
  /** The maps that another has as a prefix. */
  readonly prefixes: Set<string> = new Set();
  /** The maps that remap a command. */
  readonly remapping: Set<Keymap> = new Set();
  /** For a platform, the test of whether two sequences are one to the person who types them. */
  readonly samePressOn: typeof samePressTest = remembering(samePressTest);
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
  private readonly overlays = new Map<Platform | undefined, Overlays>();
  private readonly described = new Map<string, DescribedBinding[]>();
  private readonly only: Platform | undefined;

  /** With `only`, the maps of other platforms are neither active nor searched, though their commands are known. */
  constructor(source: KeymapSource, only?: Platform) {
    const file = isKeymap(source) ? keymapFile(source) : source;
    this.only = only;
    this.file = { ...file, active: file.active.filter((name) => holdsOn(file, name, only)) };
    this.active = this.file.active.flatMap((name) => this.file.keymaps.get(name) ?? []);
    // This names any parent or prefix map that a file made by hand leaves out.
    const names = new Map([...keymapFile(this.file.keymaps).keymaps].map(([name, map]) => [map, name]));
    for (const [map, name] of names) {
      for (const parent of map.parents) addTo(this.users, names.get(parent) ?? "", name);
      for (const own of ownBindings(map)) this.note(map, own, names);
    }
    for (const [name, { title }] of this.file.commands) {
      if (title) addTo(this.titles, title.toLowerCase(), this.canonical(name));
    }
  }

  private note(owner: Keymap, own: OwnBinding, names: ReadonlyMap<Keymap, string>): void {
    const map = names.get(owner) ?? "";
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
      this.remapping.add(owner);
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

  titleOf(command: string): string | undefined {
    const { commands } = this.file;
    return commands.get(command)?.title ?? commands.get(this.canonical(command))?.title;
  }

  /** The command that has this name, or is alone in having this title. */
  called(text: string): string | undefined {
    const [titled, other] = this.titles.get(text.toLowerCase()) ?? [];
    return this.knows(text) ? text : other ? undefined : titled;
  }

  /** Whether a map holds on the catalogue's platform. */
  holds(map: string): boolean {
    return holdsOn(this.file, map, this.only);
  }

  /**
   * The map that stands for one on the catalogue's platform. Importers name a platform's own version of `editor`
   * as `editor (mac)` or `isMac && editor`.
   */
  counterpart(map: string): string {
    if (this.file.keymaps.has(map) && this.holds(map)) return map;
    const common = (name: string): string =>
      name.replace(/^is(Mac|Windows|Linux)( && |$)| \(((mac|windows|linux)(, )?)+\)$/, "") || "global";
    return (
      [...(this.file.platforms?.keys() ?? [])].find((name) => this.holds(name) && common(name) === map) ?? map
    );
  }

  /** Whether a command that has no key can be run as in Emacs, with `M-x` and its name. */
  isEmacs(): boolean {
    const { notation, partial } = this.file;
    if (this.namers.has("execute-extended-command")) return true;
    if (notation) return /^(emacs|emacs-classic|naked|info|texinfo)$/.test(notation);
    return !partial && this.sequences.some((keys) => /^(M-x$|C-[xc] )/.test(keys));
  }

  /** Whether some letter is bound in both cases, as in Vim. */
  bindsBothCases(): boolean {
    const all = new Set(this.sequences);
    return this.sequences.some((keys) => /^(\S )*\p{Lu}$/u.test(keys) && all.has(keys.toLowerCase()));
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
      .filter((map) => !this.file.active.includes(map) && this.holds(map))
      .sort((first, second) => Number(this.prefixes.has(first)) - Number(this.prefixes.has(second)));
  }

  /** The keys of each command, with those of its aliases. */
  private commandKeys(maps: readonly Keymap[], platform?: Platform): Map<string, Keys[]> {
    const table = new Map<string, Keys[]>();
    for (const [command, keys] of commandKeys(maps, { platform })) {
      const canonical = this.canonical(command);
      const others = table.get(canonical) ?? [];
      table.set(canonical, canonical === command ? [...keys, ...others] : [...others, ...keys]);
    }
    return table;
  }

  /** What `describeBindings` gives for a map alone. */
  bindingsOf(map: string, platform?: Platform): DescribedBinding[] {
    const maps = this.file.keymaps.get(map) ?? [];
    return remembered(this.described, `${platform} ${map}`, () => describeBindings(maps, { platform }));
  }

  /** Lays maps over as much of the active ones as they touch. */
  overlaysOn(platform: Platform | undefined): Overlays {
    return remembered(this.overlays, platform, () => {
      const [first, second] = this.file.active;
      const described =
        first && !second ? this.bindingsOf(first, platform) : describeBindings(this.active, { platform });
      return new Overlays(this.active, described, platform, (command) => this.canonical(command));
    });
  }

  private overlay(map: string, platform?: Platform): Overlay {
    const top = this.file.keymaps.get(map);
    if (!top) return { maps: [], touched: new Set() };
    return this.overlaysOn(platform).of(top, this.bindingsOf(map, platform));
  }

  /** The keys, perhaps none, of each command whose keys a map may change when it lies over the active ones. */
  keysChangedBy(map: string, platform?: Platform): Map<string, Keys[]> {
    return remembered(this.keyTables, `changed ${platform} ${map}`, () => {
      const { maps, touched } = this.overlay(map, platform);
      const keys = this.commandKeys(maps, platform);
      const commands = touched ?? [...this.keysIn(undefined, platform).keys(), ...keys.keys()];
      return new Map([...commands].map((command) => [command, keys.get(command) ?? []]));
    });
  }

  /** Each command's keys with a map over the active ones, the best first. */
  keysIn(map: string | undefined, platform?: Platform): Map<string, Keys[]> {
    if (map === undefined)
      return remembered(this.keyTables, `active ${platform}`, () => this.commandKeys(this.active, platform));
    return remembered(this.keyTables, `over ${platform} ${map}`, () => {
      const table = new Map(this.keysIn(undefined, platform));
      for (const [command, keys] of this.keysChangedBy(map, platform)) {
        if (keys.length > 0) table.set(command, keys);
        else table.delete(command);
      }
      return table;
    });
  }

  /** The keys that a map adds for a command. Much cheaper than `keysIn` when the active maps are large. */
  keysAddedBy(map: string, command: string, platform?: Platform): Keys[] {
    const name = this.canonical(command);
    if (this.originals.has(name)) return this.keysIn(map, platform).get(name) ?? [];
    const alone = (): Map<string, Keys[]> => this.commandKeys(this.stack(map).slice(0, 1), platform);
    return remembered(this.keyTables, `alone ${platform} ${map}`, alone).get(name) ?? [];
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
