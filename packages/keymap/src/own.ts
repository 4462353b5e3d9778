import type { Keys } from "@keybook/core";
import type { Entry, Table } from "./layer.js";
import { keyOfStep, spell } from "./steps.js";
import type { Binding, Keymap } from "./types.js";

/** A binding as it was written into a map. */
export interface OwnBinding<Command extends string = string> {
  /** As written: `Mod` is not resolved. For a range of characters, its first. */
  readonly keys: Keys;
  /** For a range of characters, its last. */
  readonly last?: Keys;
  readonly binding: Binding<Command>;
}

/** A keymap's own entries, each prefix before what follows it. Shared prefix maps are not entered. */
export function* ownEntries(table: Table): Generator<Entry> {
  for (const entry of table.entries.values()) {
    yield entry;
    if (entry.inner) yield* ownEntries(entry.inner);
  }
}

export function asWritten({ path, range, binding }: Entry): OwnBinding {
  const before = path.slice(0, -1);
  const keys = spell([...before, ...path.slice(-1).map(keyOfStep)]);
  return range ? { keys, last: spell([...before, range.last]), binding } : { keys, binding };
}

/**
 * What was bound in this very map, in order, with menu items, remappings and `null`s. Nothing is looked up:
 * conditions and filters are not asked, parents are left out, and a prefix map is one binding with a `keymap`.
 */
export function ownBindings<Command extends string>(map: Keymap<Command>): OwnBinding<Command>[] {
  const written = [...ownEntries(map)].filter(({ binding }) => Object.keys(binding).length > 0);
  return written.map(asWritten) as OwnBinding<Command>[];
}
