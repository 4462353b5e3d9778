import { type Key, keyCharacter } from "@keybook/core";
import { KeymapError } from "./error.js";
import { keymap, pathOf } from "./keymap.js";
import {
  define,
  type Entry,
  emptyTable,
  locate,
  notify,
  store,
  type Table,
  toBinding,
  touch,
} from "./layer.js";
import { foldStep, type Step, spell } from "./steps.js";
import type { Binding, Definition, Keymap, KeymapOptions, KeySequence } from "./types.js";
import { survey, walk } from "./walk.js";

/** The maps from `from` up to `to`, if it inherits from it. */
function lineage(from: Keymap, to: Keymap, seen: Set<Keymap>): Keymap[] | undefined {
  if (from === to) return [from];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const parent of from.parents) {
    const rest = lineage(parent, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/**
 * Replaces the maps that `map` inherits from.
 * @throws {KeymapError} if it would inherit from itself.
 */
export function setParents<Command extends string>(
  map: Keymap<Command>,
  parents: readonly Keymap<Command>[],
): void {
  const seen = new Set<Keymap>();
  for (const parent of parents) {
    const cycle = lineage(parent, map, seen);
    if (cycle) {
      const names = [map, ...cycle].map(({ name }) => name ?? "(unnamed)");
      throw new KeymapError(`A keymap cannot inherit from itself: ${names.join(" → ")}`);
    }
  }
  Object.assign(map, { parents: [...parents] });
  touch(map);
  notify(map);
}

/** One map that follows several, live. The first that binds a key wins, and their prefixes merge. */
export const composeKeymaps = <Command extends string>(
  maps: readonly Keymap<Command>[],
  options: Omit<KeymapOptions, "parents"> = {},
): Keymap<Command> => keymap<Command>({}, { ...options, parents: maps });

function copyEntries(from: Table, to: Table, owner: Keymap): Table {
  for (const [key, entry] of from.entries) {
    const inner = entry.inner && copyEntries(entry.inner, emptyTable(), owner);
    to.entries.set(key, { ...entry, owner, inner, replaced: undefined });
  }
  return to;
}

/** A copy that can be edited by itself. Its parents, and the keymaps bound as prefixes, stay shared. */
export function copyKeymap<Command extends string>(
  map: Keymap<Command>,
  options: KeymapOptions<Command> = {},
): Keymap<Command> {
  const copy = keymap<Command>({}, { name: map.name, prompt: map.prompt, parents: map.parents, ...options });
  copyEntries(map, copy, copy);
  return copy;
}

const codeOf = (step: Step): number => keyCharacter(step as Key)?.codePointAt(0) ?? Number.NaN;

function defineRange(map: Keymap, path: readonly Step[], last: Step, binding?: Binding): void {
  const [low, high] = [codeOf(path.at(-1) ?? ""), codeOf(last)];
  const covers = (key: string): boolean => codeOf(key) >= low && codeOf(key) <= high;
  const place = locate(map, path, !binding);
  const key = `${low} .. ${high}`;
  // The latest binding of a character wins.
  for (const [other, entry] of place.table.entries) {
    if (other === key || (binding && !entry.range && covers(other))) place.table.entries.delete(other);
  }
  const entry = store({ ...place, key }, binding);
  if (entry) entry.range = { last, covers };
  notify(place.owner);
}

/**
 * Binds every character from `first` to `last`, which may follow the same prefix or both have Meta. It
 * costs no more for all of Unicode than for ten digits. `undefined` takes that range out again.
 * @throws {KeymapError} if they are not such characters, in order.
 */
export function setRange<Command extends string>(
  map: Keymap<Command>,
  first: KeySequence,
  last: KeySequence,
  definition: Definition<NoInfer<Command>> | undefined,
): void {
  const [from, to] = [pathOf(first), pathOf(last)];
  const prefixOf = (path: Step[]): string => path.slice(0, -1).map(foldStep).join(" ");
  const end = to.at(-1) ?? "";
  if (prefixOf(from) !== prefixOf(to) || !(codeOf(from.at(-1) ?? "") <= codeOf(end))) {
    throw new KeymapError(`${spell(from).join(" ")} .. ${spell(to).join(" ")} is not a range of characters`);
  }
  defineRange(map, from, end, definition === undefined ? undefined : toBinding(definition));
}

/**
 * Binds keys and puts them in a menu just after the item `after`, a key of the same menu such as `<open>`.
 * With `null` they go first; if there is no such item, last.
 */
export function setAfter<Command extends string>(
  map: Keymap<Command>,
  keys: KeySequence,
  definition: Definition<NoInfer<Command>>,
  after: KeySequence | null,
): void {
  const path = pathOf(keys);
  // Read after the same prefix, beneath which a name may keep its case.
  const beside = typeof after === "string" ? [...spell(path.slice(0, -1)), after].join(" ") : after;
  const anchor = beside && foldStep(pathOf(beside).at(-1) ?? "");
  const binding = toBinding(definition);
  const place = locate(map, path);
  const { entries } = place.table;
  const old = entries.get(place.key);
  const entry = store(place, binding);
  const order = [...entries].filter(([key]) => key !== place.key);
  const position = anchor ? order.findIndex(([key]) => key === anchor) + 1 || order.length : 0;
  order.splice(position, 0, [place.key, entry as Entry]);
  entries.clear();
  for (const [key, value] of order) entries.set(key, value);
  notify(place.owner, entry, old);
}

/**
 * Binds to `replacement`, in `map`, every key and menu item that is bound to `command` there, or in the
 * map `from`. Labels and conditions are kept. `null` unbinds them.
 */
export function substituteCommand<Command extends string>(
  map: Keymap<Command>,
  command: NoInfer<Command>,
  replacement: NoInfer<Command> | null,
  { from = map }: { readonly from?: Keymap<Command> } = {},
): void {
  const { follow } = survey(from, {});
  const visits = [...walk(from, {})].filter((visit) => {
    const { found, length } = follow(visit);
    return (
      visit.entry.binding.command === command &&
      found?.entry === visit.entry &&
      length === spell(visit.path).length
    );
  });
  for (const { entry, path } of visits) {
    const binding = { ...entry.binding, command: replacement };
    if (entry.range) defineRange(map, path, entry.range.last, binding);
    else define(map, path, binding);
  }
}
