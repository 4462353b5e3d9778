import { KeymapError } from "../error.js";
import { JsonError, quote } from "../json/error.js";
import type { JsonPosition } from "../json/types.js";
import type { Entry, Layer } from "../layer.js";
import { currentBinding } from "../resolve.js";
import type { Keymap } from "../types.js";

const MAX_DEPTH = 200;
const MAX_STEPS = 500_000;

export type Places = ReadonlyMap<Keymap, JsonPosition>;

/** Reports a cycle of parents at the map that closes it. */
export function checkParents(places: Places): void {
  const done = new Set<Keymap>();
  function visit(map: Keymap, trail: readonly Keymap[]): void {
    const place = places.get(trail.at(-1) ?? map) as JsonPosition;
    if (done.has(map)) return;
    if (trail.includes(map)) {
      const names = [...trail.slice(trail.indexOf(map)), map].map(({ name }) => name);
      throw new JsonError(`A keymap cannot inherit from itself: ${names.join(" → ")}`, place);
    }
    if (trail.length > MAX_DEPTH)
      throw new JsonError(`Keymaps are nested more than ${MAX_DEPTH} deep`, place);
    for (const parent of map.parents) visit(parent, [...trail, map]);
    done.add(map);
  }
  for (const map of places.keys()) visit(map, []);
}

function prefixOf(entry: Entry, place: JsonPosition): Keymap | undefined {
  try {
    return (entry.binding.alias ? currentBinding(entry, {}) : entry.binding).keymap;
  } catch (error) {
    throw error instanceof KeymapError ? new JsonError(error.message, place) : error;
  }
}

/** A few maps that each use the next twice stand for more sequences than could ever be listed. */
export function checkSize(places: Places): void {
  for (const [map, place] of places) {
    const open = new Set<Layer>();
    let steps = 0;
    const visit = (layer: Layer | undefined): void => {
      if (!layer || open.has(layer)) return;
      steps += 1 + (layer.entries?.size ?? 0);
      if (steps > MAX_STEPS)
        throw new JsonError(`${quote(map.name ?? "")} leads to more than ${MAX_STEPS} key sequences`, place);
      if (open.size > MAX_DEPTH) throw new JsonError(`Keymaps are nested more than ${MAX_DEPTH} deep`, place);
      open.add(layer);
      for (const entry of layer.entries?.values() ?? []) visit(entry.inner ?? prefixOf(entry, place));
      for (const parent of [...(layer.members ?? []), ...layer.parents]) visit(parent);
      open.delete(layer);
    };
    visit(map);
  }
}
