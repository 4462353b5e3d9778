import { type Entry, type Index, isImplicit, type Layer, RANGES } from "./layer.js";
import type { Found, Outcome } from "./outcome.js";
import { DEFAULT, resolveStep, type Step } from "./steps.js";
import type { LookupOptions } from "./types.js";

/** Says what an entry comes to just now, which is nothing if its condition is false. */
export type Read = (entry: Entry) => Outcome;

/** A table's entries as a platform sees them. It is made when first needed, and dropped by the next edit. */
export function indexOf(layer: Layer, { platform = "linux" }: LookupOptions): Index {
  layer.indexes ??= {};
  let index = layer.indexes[platform];
  if (!index) {
    index = layer.indexes[platform] = new Map();
    for (const [stored, entry] of layer.entries ?? []) {
      const step = entry.range ? RANGES : resolveStep(stored, platform);
      index.set(step, [entry, ...(index.get(step) ?? [])]);
    }
  }
  return index;
}

/** A prefix is described by its first entry that says anything. */
const merge = (first: Found, second: Found, layer: Layer): Found => ({
  ...(isImplicit(first.entry) ? second : first),
  layer,
});

/**
 * The outcome among equals, such as the active maps or a map's parents. The first command wins. A prefix merges
 * with the prefixes after it, up to the first command. `HIDDEN` stands only if nothing else is found.
 */
function firstOf<Item>(items: readonly Item[] | undefined, look: (item: Item) => Outcome): Outcome {
  let members: Layer[] | undefined;
  let result: Outcome;
  for (const item of items ?? []) {
    const found = look(item);
    if (!found) {
      if (result === undefined) result = found;
    } else if (!found.layer) {
      return result ?? found;
    } else if (result?.layer) {
      members = [...(members ?? [result.layer]), found.layer];
      result = merge(result, found, { members, parents: [] });
    } else {
      result = found;
    }
  }
  return result;
}

/**
 * Looks one resolved step up in a layer, by Emacs's order of precedence: the layer's own entry for the step, then
 * its ranges, then its parents, and last its default binding, if `defaults` count. A command or a `null` ends the
 * search. A prefix does not, since the parents may have more keys beneath the same prefix.
 */
export function search(
  layer: Layer,
  step: Step,
  options: LookupOptions,
  read: Read,
  defaults?: boolean,
): Outcome {
  const index = indexOf(layer, options);
  let own = layer.members
    ? firstOf(layer.members, (member) => search(member, step, options, read, defaults))
    : firstOf(index.get(step), read);
  if (own === undefined)
    own = firstOf(index.get(RANGES), (entry) => (entry.range?.covers(step) ? read(entry) : undefined));
  if (own !== undefined && !own?.layer) return own;

  const fallback = defaults ? firstOf(index.get(DEFAULT), read) : undefined;
  // A parent's exact binding beats this layer's default, and this layer's default beats a parent's.
  const inherited = firstOf(layer.parents, (parent) =>
    search(parent, step, options, read, defaults && fallback === undefined),
  );
  if (!own?.layer) return inherited === undefined ? fallback : inherited;
  return inherited?.layer ? merge(own, inherited, { members: [own.layer], parents: [inherited.layer] }) : own;
}
