import { type Entry, isKeymap, type Layer, type Listener } from "./layer.js";
import type { Keymap, Keymaps } from "./types.js";

export interface KeymapWatcher {
  /** Calls `listener` after each edit, until the function that it returns is called. */
  subscribe(listener: () => void): () => void;
  /** A number that is different after an edit. */
  getSnapshot(): number;
}

/** The maps, their parents, their prefix maps and the maps that their aliases name. */
function reachableKeymaps(maps: Keymaps): Keymap[] {
  const layers = new Set<Layer>([maps].flat());
  for (const layer of layers) {
    for (const parent of layer.parents) layers.add(parent);
    for (const { inner, binding } of layer.entries?.values() ?? []) {
      const next = inner ?? binding.keymap ?? binding.alias?.keymap;
      if (next) layers.add(next);
    }
  }
  return [...layers].filter(isKeymap);
}

const mayLink = (entry: Entry | undefined): boolean =>
  Boolean(entry && (entry.inner ?? entry.binding.keymap ?? entry.binding.alias));

/**
 * Follows edits to maps and to all that they draw on, in the shape that `useSyncExternalStore` takes.
 * The maps refer to the watcher only while it has a subscriber.
 */
export function watchKeymaps(maps: Keymaps): KeymapWatcher {
  const subscriptions = new Set<{ readonly listener: () => void }>();
  let watched = reachableKeymaps(maps);
  const countEdits = (): number => watched.reduce((sum, map) => sum + map.version, 0);
  let edits = countEdits();
  let snapshot = 0;

  function rescan(): void {
    for (const map of watched) map.listeners.delete(onEdit);
    watched = reachableKeymaps(maps);
    if (subscriptions.size > 0) for (const map of watched) map.listeners.add(onEdit);
  }

  function advance(mayBeRelinked: boolean): void {
    if (mayBeRelinked) rescan();
    edits = countEdits();
    snapshot++;
  }

  const onEdit: Listener = (...entries) => {
    advance(entries.length === 0 || entries.some(mayLink));
    for (const { listener } of [...subscriptions]) listener();
  };

  function getSnapshot(): number {
    if (edits !== countEdits()) advance(true);
    return snapshot;
  }

  return {
    getSnapshot,
    subscribe(listener) {
      const subscription = { listener };
      getSnapshot();
      subscriptions.add(subscription);
      for (const map of watched) map.listeners.add(onEdit);
      return () => {
        subscriptions.delete(subscription);
        if (subscriptions.size === 0) for (const map of watched) map.listeners.delete(onEdit);
      };
    },
  };
}
