import type { Key } from "@keybook/core";
import type { Entry, Layer } from "./layer.js";
import { currentBinding, type Found, follow, type Level, rootOf } from "./resolve.js";
import { isCharacterStep, keyOfStep, META, resolveStep, type Step, spell } from "./steps.js";
import type { Keymaps, LookupOptions } from "./types.js";

/** An entry as it is reached from a set of maps. */
export interface Visit extends Found {
  readonly path: readonly Step[];
  /** The entries passed on the way, and this one. */
  readonly trail: readonly Entry[];
}

/** Every entry beneath a layer, hidden or not, in order. A map that contains itself is entered once. */
export function* walk(
  layer: Layer,
  options: LookupOptions,
  base: readonly Step[] = [],
  above: readonly Entry[] = [],
  open: readonly Layer[] = [],
): Generator<Visit> {
  if (open.includes(layer)) return;
  for (const [, entry] of layer.entries ?? []) {
    // Through an alias, a walk may enter a map's prefix by other keys than those written before it.
    const written = entry.path.slice(base.length - above.length - 1);
    const path = [...base, ...written];
    const [first] = written;
    // A keymap bound to ESC holds the Meta keys.
    if (
      base.at(-1) === "ESC" &&
      base.at(-2) !== META &&
      first &&
      keyOfStep(first) !== "ESC" &&
      isCharacterStep(first)
    )
      path[base.length - 1] = META;
    const binding = currentBinding(entry, options);
    const next = entry.inner ?? binding.keymap;
    const trail = [...above, entry];
    yield { entry, binding, layer: next, path, trail };
    if (next) yield* walk(next, options, entry.inner ? base : path, trail, [...open, layer]);
  }
  for (const other of [...(layer.members ?? []), ...layer.parents])
    yield* walk(other, options, base, above, open);
}

/** The same text for all spellings of a sequence. */
export const identify = (path: readonly Step[], { platform }: LookupOptions): string =>
  path.map((step) => resolveStep(step, platform)).join(" ");

/** Judges visits without asking conditions: a binding that has one counts, and hides nothing. */
export interface Survey {
  readonly root: Level;
  /** What a visit's keys, or others, lead to while its own conditions hold. */
  follow(visit: Visit, keys?: readonly Key[]): ReturnType<typeof follow>;
}

export function survey(maps: Keymaps, options: LookupOptions): Survey {
  let trail: readonly Entry[] = [];
  const root = rootOf(maps, { ...options, admits: (entry) => trail.includes(entry) });
  return {
    root,
    follow(visit, keys = spell(visit.path)) {
      trail = visit.trail;
      return follow(root, keys);
    },
  };
}
