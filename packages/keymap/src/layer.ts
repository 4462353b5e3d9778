// How bindings are stored. ../ENGINE.md has the whole picture, and explains the words.

import type { Platform } from "@keybook/core";
import { KeymapError } from "./error.js";
import { foldStep, META, type Step, spell, toKeys } from "./steps.js";
import type { Binding, Definition, Keymap } from "./types.js";

/** A binding in its place in a keymap's tree. */
export interface Entry {
  /** The steps as written, from `owner` to here. */
  path: readonly Step[];
  readonly owner: Keymap;
  readonly binding: Binding;
  /** What follows a prefix that has no keymap of the user's. */
  readonly inner?: Table;
  /** The keys as text, if the map was made with them. The conflict report reads it. */
  written?: string;
  /** What this entry overwrote in the same table of bindings, for the conflict report. */
  replaced?: Entry;
  /** A range's last character, and whether a key is in it. `path` ends in the first. */
  range?: { readonly last: Step; covers(key: string): boolean };
}

/** Where an index has its ranges of characters, which no one step leads to. */
export const RANGES: unique symbol = Symbol();

/** A table's entries as one platform sees them: by resolved step, the latest first. `Mod-s` and `C-s` may share one. */
export type Index = Map<Step | typeof RANGES, Entry[]>;

/** Told of the entries that came and went; of none if anything may have changed. */
export type Listener = (...entries: (Entry | undefined)[]) => void;

/** What keys are looked up in: a keymap, a prefix's table, or several layers merged (`members`). */
export interface Layer {
  readonly entries?: Map<string, Entry>;
  readonly members?: readonly Layer[];
  readonly parents: readonly Layer[];
  readonly prompt?: string;
  readonly listeners?: Set<Listener>;
  /** Counts edits. Caches compare it, so a map needs no reference to those who depend on it. */
  version?: number;
  /** For each platform that has been asked about. */
  indexes?: Partial<Record<Platform, Index>>;
}

/** A layer that has entries of its own: a keymap, or what follows an implicit prefix. */
export interface Table extends Layer {
  readonly entries: Map<string, Entry>;
  version: number;
}

export const emptyTable = (): Table => ({ entries: new Map(), parents: [], version: 0 });

export const isKeymap = (value: unknown): value is Keymap =>
  (value as Keymap | undefined)?.listeners instanceof Set;

/** Whether an entry is only there to hold longer sequences. */
export const isImplicit = (entry: Entry): boolean => !!entry.inner && !entry.binding.label;

/** A layer and all that it merges or inherits, the one that wins first. */
export function flatten(layer: Layer, all: Layer[] = []): Layer[] {
  all.push(layer);
  for (const other of [...(layer.members ?? []), ...layer.parents]) flatten(other, all);
  return all;
}

export function toBinding(definition: Definition): Binding {
  if (typeof definition === "string" || definition === null) return { command: definition };
  if (typeof definition !== "object") throw new KeymapError(`Cannot bind a key to ${typeof definition}`);
  if (isKeymap(definition)) return { keymap: definition };
  return { ...definition, ...(definition.macro && { macro: toKeys(definition.macro) }) } as Binding;
}

/** Records an edit, so that no answer from before it is used again. */
export function touch(table: Table): void {
  table.version++;
  table.indexes = undefined;
}

export function notify(map: Keymap, ...entries: (Entry | undefined)[]): void {
  for (const listener of [...map.listeners]) listener(...entries);
}

/** Where an entry goes: the table for a sequence's last step, and the path there from its keymap. */
export interface Place {
  readonly owner: Keymap;
  readonly table: Table;
  readonly path: readonly Step[];
  readonly key: string;
}

/**
 * Finds the place for `steps`, making prefixes on the way. For a removal it makes none: where a prefix is missing,
 * the place is in a table that no map has.
 */
export function locate(map: Keymap, steps: readonly Step[], isRemoval?: boolean): Place {
  let owner = map;
  let table: Table = map;
  let path: Step[] = [];
  let depth = 0;
  for (const step of steps) {
    const key = foldStep(step);
    path = [...path, step];
    if (++depth === steps.length) return { owner, table, path, key };
    let entry = table.entries.get(key);
    if (!entry || entry.binding.command === null) {
      entry = store({ owner, table: isRemoval ? emptyTable() : table, path, key }, {}) as Entry;
    }
    if (entry.inner) {
      // From here on the Escape key itself leads somewhere.
      if (!isRemoval && entry.path.slice(-2).includes(META) && !path.slice(-2).includes(META))
        entry.path = path;
      table.version++;
      table = entry.inner;
    } else if (entry.binding.keymap) {
      table = owner = entry.binding.keymap;
      path = [];
    } else {
      const prefix = spell([...steps.slice(0, depth - 1), key]).join(" ");
      throw new KeymapError(`${spell(steps).join(" ")} starts with ${prefix}, which is not a prefix key`);
    }
  }
  throw new KeymapError("A key is missing");
}

/** Stores a binding, or takes one out. Listeners are not told. */
export function store({ owner, table, path, key }: Place, binding?: Binding): Entry | undefined {
  touch(table);
  const hasTarget = binding?.command !== undefined || binding?.macro || binding?.keymap || binding?.filter;
  // A binding that runs nothing, such as a submenu's label, keeps the keys that are beneath it.
  const entry = binding && {
    owner,
    path,
    binding,
    inner: hasTarget ? undefined : (table.entries.get(key)?.inner ?? emptyTable()),
  };
  if (entry) table.entries.set(key, entry);
  else table.entries.delete(key);
  return entry;
}

/**
 * Binds or removes, and tells listeners. `written` is given while a map is being made. To overwrite a binding is
 * then a mistake, which the conflict report tells of, and later it is an edit like any other.
 */
export function define(map: Keymap, steps: readonly Step[], binding?: Binding, written?: string): void {
  const place = locate(map, steps, !binding);
  const old = place.table.entries.get(place.key);
  const entry = store(place, binding);
  if (written && entry) {
    entry.written = written;
    entry.replaced = old;
  }
  notify(place.owner, entry, old);
}
