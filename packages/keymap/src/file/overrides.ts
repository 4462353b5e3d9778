import type { Keys } from "@keybook/core";
import { setParents } from "../edit.js";
import { KeymapError } from "../error.js";
import { quote } from "../json/error.js";
import { stringOf } from "../json/expect.js";
import { didYouMean } from "../json/suggest.js";
import { keymap, pathOf } from "../keymap.js";
import { locate, notify, store, toBinding, touch } from "../layer.js";
import { toKeys } from "../steps.js";
import type { Keymap, KeySequence, LookupOptions } from "../types.js";
import { mirror, redirected } from "./mirror.js";
import {
  conditionsOf,
  idOf,
  type Subject,
  withCommandKeys,
  withOverrides,
  withoutCommand,
} from "./override-edits.js";
import { readOverrides, writeOverrides } from "./override-text.js";
import type { KeymapOverrides, Override } from "./override-types.js";
import type { KeymapFile } from "./types.js";

function fill(
  layer: Keymap,
  overrides: readonly Override[],
  defaults: Keymap | undefined,
  inheritWhen: boolean,
): void {
  const conditions = defaults && conditionsOf(defaults);
  layer.entries.clear();
  touch(layer);
  for (const { keys, binding } of overrides) {
    const { when, ...rules } = conditions?.get(binding.command ?? "") ?? {};
    store(locate(layer, pathOf(keys)), {
      ...(inheritWhen && when !== undefined && { when }),
      ...rules,
      ...binding,
    });
  }
}

/**
 * Puts an empty layer for a user's changes over each map of `defaults`, which are never altered. A change to a
 * parent or a prefix map shows wherever that map is used. A key given to a command has the condition that
 * all its default keys have, unless it has a `when` of its own, and likewise their `KeyRules`. With
 * `inheritWhen: false` it has no condition, and so always hides the default that had that key.
 */
export function keymapOverrides(
  defaults: KeymapFile,
  { inheritWhen = true }: { readonly inheritWhen?: boolean } = {},
): KeymapOverrides {
  const names = new Map<Keymap, string>();
  const layers = new Map<string, Keymap>();
  const subscriptions = new Set<{ readonly listener: () => void }>();
  let overrides: readonly Override[] = [];

  function layerNamed(name: string): Keymap {
    const layer = layers.get(name) ?? keymap({}, { name, prompt: defaults.keymaps.get(name)?.prompt });
    layers.set(name, layer);
    names.set(layer, name);
    return layer;
  }

  function nameOf(map: Keymap | string): string {
    const name = typeof map === "string" ? map : names.get(map);
    if (name === undefined) throw new KeymapError("This keymap is not one of the defaults");
    if (defaults.keymaps.has(name)) return name;
    throw new KeymapError(`Unknown keymap ${quote(name)}${didYouMean(name, defaults.keymaps.keys())}`);
  }

  function subjectOf(map: Keymap | string, command: string, options: LookupOptions = {}): Subject {
    const name = nameOf(map);
    return { keymap: name, base: layerNamed(name).parents[0] as Keymap, command, options };
  }

  function apply(next: readonly Override[]): void {
    // What could not be saved is refused now, and not when it is too late to tell.
    writeOverrides(next, names);
    const changed = new Set([...overrides, ...next].map((override) => override.keymap));
    overrides = next;
    for (const name of changed)
      fill(
        layerNamed(name),
        next.filter((override) => override.keymap === name),
        defaults.keymaps.get(name),
        inheritWhen,
      );
    for (const name of changed) notify(layerNamed(name));
    for (const { listener } of [...subscriptions]) listener();
  }

  for (const [name, map] of defaults.keymaps) names.set(map, name);
  const redirect = (map: Keymap): Keymap => (names.has(map) ? layerNamed(names.get(map) as string) : map);
  for (const [name, map] of defaults.keymaps) setParents(layerNamed(name), [mirror(map, redirect)]);

  return {
    notation: defaults.notation,
    active: defaults.active,
    commands: defaults.commands,
    ...(defaults.platforms && { platforms: defaults.platforms }),
    ...(defaults.partial && { partial: true }),
    keymaps: new Map([...defaults.keymaps.keys()].map((name) => [name, layerNamed(name)])),
    layer: <Command extends string>(map: Keymap<Command> | string) =>
      layerNamed(nameOf(map)) as Keymap<Command>,
    set(map, keys, definition) {
      const binding = toBinding(definition);
      const added = { keymap: nameOf(map), keys: sequenceOf(keys), binding: redirected(binding, redirect) };
      apply(withOverrides(overrides, [added]));
    },
    remove(map, keys) {
      const [name, id] = [nameOf(map), idOf(toKeys(keys))];
      apply(overrides.filter((override) => override.keymap !== name || idOf(override.keys) !== id));
    },
    rebind: (map, command, keys, options) =>
      apply(withCommandKeys(overrides, subjectOf(map, command, options), keys.map(sequenceOf))),
    reset(map, command, options) {
      if (map === undefined) return apply([]);
      if (command !== undefined) return apply(withoutCommand(overrides, subjectOf(map, command, options)));
      const name = nameOf(map);
      apply(overrides.filter((override) => override.keymap !== name));
    },
    load(text, options = {}) {
      apply(
        withOverrides(
          [],
          readOverrides(text, options, (node) => layerNamed(stringOf(node))),
        ),
      );
    },
    save: () => writeOverrides(overrides, names),
    subscribe(listener) {
      const subscription = { listener };
      subscriptions.add(subscription);
      return () => void subscriptions.delete(subscription);
    },
    getSnapshot: () => overrides,
  };
}

function sequenceOf(sequence: KeySequence): Keys {
  const keys = toKeys(sequence);
  if (keys.length === 0) throw new KeymapError("A key is missing");
  return keys;
}
