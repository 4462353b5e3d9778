import type { Keys, NotationName, Platform } from "@keybook/core";
import { type Keymap, keymap, lookup } from "@keybook/keymap";
import type { CommandInfo } from "@keybook/keymap/file";
import type { ImportWarning } from "@keybook/keymap/import";
import type { JsonPosition } from "@keybook/keymap/json";
import type { Reading } from "./format.js";
import { nameOnPlatforms, PLATFORMS } from "./platforms.js";

/** The map of bindings that have no mode or context. */
export const GLOBAL = "global";

/** One binding of another program's keymap. */
export interface Entry {
  /** The mode or context. Default: `global`. */
  readonly map?: string | undefined;
  /** Default: all. */
  readonly platforms?: readonly Platform[] | undefined;
  readonly keys: Keys;
  /** `null` turns the key off. */
  readonly command: string | null;
  readonly args?: unknown;
  readonly label?: string | undefined;
}

export interface DraftOptions {
  readonly notation: NotationName;
  readonly partial?: boolean;
  /** Which of two entries for one key keeps its place in the map. Default: the first. */
  readonly wins?: "first" | "last";
  /** Whether a mode or context is always in force. Default: only `global` is. */
  readonly isActive?: (map: string) => boolean;
}

/** Whether binding `keys` would replace nothing, and so lose nothing. */
function isFree(map: Keymap, keys: Keys): boolean {
  const startsWithCommand = keys.some((_, index) => lookup(map, keys.slice(0, index + 1)).type === "command");
  return !startsWithCommand && lookup(map, keys).type !== "prefix";
}

const limitOf = ({ platforms }: Entry): readonly Platform[] | undefined =>
  platforms && platforms.length < PLATFORMS.length ? platforms : undefined;

function homeOf(entry: Entry): string {
  const [map, platforms] = [entry.map || GLOBAL, limitOf(entry)];
  return platforms ? nameOnPlatforms(map, platforms) : map;
}

/**
 * Chooses each entry's map. A keymap has one binding for a key, where other programs may have several and
 * choose among them as they run. An entry whose key is taken goes to a further map, named for its command.
 */
function assignMaps(entries: readonly Entry[]): Map<Entry, string> {
  const trial = new Map<string, Keymap>();
  const seen = new Set<string>();
  const assigned = new Map<Entry, string>();
  for (const entry of entries) {
    const { keys, command, args } = entry;
    const home = homeOf(entry);
    const identity = JSON.stringify([home, keys, command, args]);
    if (seen.has(identity)) continue;
    seen.add(identity);
    for (let count = 0; !assigned.has(entry); count++) {
      const name =
        count === 0 ? home : `${home} (also ${command ?? "unbound"}${count > 1 ? ` ${count}` : ""})`;
      const map = trial.get(name) ?? keymap();
      trial.set(name, map);
      if (!isFree(map, keys)) continue;
      map.set(keys, "taken");
      assigned.set(entry, name);
    }
  }
  return assigned;
}

/** Collects what a format's reader finds, and makes a keymap file of it. */
export class Draft {
  readonly #entries: Entry[] = [];
  readonly #commands = new Map<string, CommandInfo>();
  readonly #warnings: ImportWarning[] = [];

  /** Adds a binding. Its label is also its command's title, unless arguments bear on it. */
  bind(entry: Entry): void {
    this.#entries.push(entry);
    if (entry.command) this.describe(entry.command, entry.args === undefined ? entry.label : undefined);
  }

  /** Notes a command, whether or not it has a key. The first title stays. */
  describe(command: string, title?: string): void {
    if (!this.#commands.get(command)?.title) this.#commands.set(command, title ? { title } : {});
  }

  /** Reports an entry that is left out. */
  warn({ file, line, column }: JsonPosition, reason: string): void {
    this.#warnings.push({ file, line, column, reason });
  }

  warnOfKey(place: JsonPosition, text: string): void {
    this.warn(place, `Unknown key in ${JSON.stringify(text.slice(0, 80))}`);
  }

  finish({ notation, partial, wins, isActive = (map) => map === GLOBAL }: DraftOptions): Reading {
    const names = assignMaps(wins === "last" ? this.#entries.toReversed() : this.#entries);
    const keymaps = new Map<string, Keymap>();
    const platforms = new Map<string, readonly Platform[]>();
    const active = new Set<string>();
    for (const entry of this.#entries) {
      const name = names.get(entry);
      if (name === undefined) continue;
      const { keys, command, args, label } = entry;
      const map = keymaps.get(name) ?? keymap({}, { name });
      keymaps.set(name, map);
      map.set(keys, { command, ...(args !== undefined && { args }), ...(label && { label }) });
      const limit = limitOf(entry);
      if (limit) platforms.set(name, limit);
      if (name === homeOf(entry) && isActive(entry.map || GLOBAL)) active.add(name);
    }
    const ranked = [...active].sort(
      (first, second) => Number(platforms.has(second)) - Number(platforms.has(first)),
    );
    const optional = { ...(platforms.size > 0 && { platforms }), ...(partial && { partial }) };
    return {
      keymap: { notation, active: ranked, keymaps, commands: this.#commands, ...optional },
      warnings: this.#warnings,
    };
  }
}
