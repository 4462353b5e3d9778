import type { Platform } from "@keybook/core";
import { KeymapError } from "./error.js";
import { foldStep, META, type Step, spell, toKeys } from "./steps.js";
import type { Binding, Definition, Keymap } from "./types.js";

export interface Entry {
  /** The steps as written, from `owner` to here. */
  path: readonly Step[];
  readonly owner: Keymap;
  readonly binding: Binding;
  /** What follows a prefix that has no keymap of the user's. */
  readonly inner?: Table;
  /** What this entry overwrote in the same table of bindings, for the conflict report. */
  replaced?: Entry;
  /** A range's last character, and whether a key is in it. `path` ends in the first. */
  range?: { readonly last: Step; covers(key: string): boolean };
}

/** A table's entries by the keys that they resolve to, for each platform that has been asked about. */
export type Index = Partial<Record<Platform, Map<string, Entry[]>>>;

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
  index?: Index;
}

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

export function touch(table: Table): void {
  table.version++;
  table.index = undefined;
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

/** Finds the place for `steps`, making prefixes on the way. */
export function locate(map: Keymap, steps: readonly Step[]): Place {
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
      entry = { owner, path, binding: {}, inner: emptyTable() };
      table.entries.set(key, entry);
      touch(table);
    }
    if (entry.inner) {
      // From here on the Escape key itself leads somewhere.
      if (entry.path.slice(-2).includes(META) && !path.slice(-2).includes(META)) entry.path = path;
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

/** Stores a binding, or takes one out, and gives the new entry and the old. Listeners are not told. */
export function store({ owner, table, path, key }: Place, binding?: Binding): [Entry?, Entry?] {
  touch(table);
  const old = table.entries.get(key);
  const hasTarget = binding?.command !== undefined || binding?.macro || binding?.keymap || binding?.filter;
  const entry = binding && {
    owner,
    path,
    binding,
    inner: hasTarget ? undefined : (old?.inner ?? emptyTable()),
  };
  if (entry) table.entries.set(key, entry);
  else table.entries.delete(key);
  return [entry, old];
}

/** Binds or removes, and tells listeners. With `initial`, what is overwritten counts as a conflict. */
export function define(map: Keymap, steps: readonly Step[], binding?: Binding, initial?: boolean): void {
  const place = locate(map, steps);
  const [entry, old] = store(place, binding);
  if (initial && entry) entry.replaced = old;
  notify(place.owner, entry, old);
}
