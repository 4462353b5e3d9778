import { keymap } from "./keymap.js";
import type { Layer } from "./layer.js";
import { follow, rootOf } from "./resolve.js";
import { toKeys } from "./steps.js";
import type { Binding, Definition, Keymap, KeySequence, LookupOptions } from "./types.js";

/**
 * A binding that is whatever `keys` are bound to in `map` at the time. Aliases that lead back to
 * themselves are unbound.
 */
export function keyAlias<Command extends string>(map: Keymap<Command>, keys: KeySequence): Binding<Command> {
  const alias = { keymap: map, keys: toKeys(keys) };
  let resolving = false;

  function filter(_binding: Binding, options: LookupOptions): Definition {
    if (resolving) return null;
    resolving = true;
    try {
      const { found, length } = follow(rootOf(map, { ...options, defaults: false }), alias.keys);
      if (!found || length < alias.keys.length) return null;
      if (found.layer) return detach(found.layer);
      const { command, args, macro } = found.binding;
      return { command, args, macro };
    } finally {
      resolving = false;
    }
  }
  return { alias, filter } as Binding<Command>;
}

/** A prefix's layer as a keymap, so that it can be bound elsewhere. */
const detach = (layer: Layer): Keymap => Object.assign(keymap(), { parents: [layer] });
