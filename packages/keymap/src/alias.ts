import { KeymapError } from "./error.js";
import { keymap } from "./keymap.js";
import type { Layer } from "./layer.js";
import { findKeyOrEmptyPrefix, follow, rootOf } from "./resolve.js";
import { toKeys } from "./steps.js";
import type { Binding, Definition, Keymap, KeySequence, LookupOptions } from "./types.js";

const MAX_ALIASES = 100;

/** Options as one alias hands them to the next, with a count of those that this lookup has followed. */
type Counted = LookupOptions & { readonly aliases?: { count: number } };

/**
 * A binding that is whatever `keys` are bound to in `map` at the time. Aliases that lead back to
 * themselves are unbound. A lookup that leads through more than 100 aliases throws a `KeymapError`.
 */
export function keyAlias<Command extends string>(map: Keymap<Command>, keys: KeySequence): Binding<Command> {
  const alias = { keymap: map, keys: toKeys(keys) };
  let resolving = false;

  function filter(_binding: Binding, options: Counted): Definition {
    if (resolving) return null;
    const { aliases = { count: 0 } } = options;
    if (++aliases.count > MAX_ALIASES)
      throw new KeymapError(`Aliases are nested more than ${MAX_ALIASES} deep`);
    const scope = { ...options, aliases, defaults: false };
    resolving = true;
    try {
      const { found, length } = follow(rootOf(map, scope), alias.keys, findKeyOrEmptyPrefix);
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
