import { type Keymap, watchKeymaps } from "@keybook/keymap";

export interface MapWatch {
  /** Whether `maps` are others than at the last call, or have been edited since. */
  hasChanged(maps: readonly Keymap[]): boolean;
  /** Tells one listener of edits to the maps of the last call, until the function that it returns is called. */
  listen(listener: () => void): () => void;
}

/** Follows a list of maps that is itself replaced now and then, as when a mode is turned on. */
export function mapWatch(): MapWatch {
  let watched: readonly Keymap[] = [];
  let watcher = watchKeymaps(watched);
  let edits = watcher.getSnapshot();
  let listening: { readonly listener: () => void; stop(): void } | undefined;
  return {
    hasChanged(maps) {
      const isOther = maps.length !== watched.length || maps.some((map, index) => map !== watched[index]);
      if (isOther) {
        watched = maps;
        watcher = watchKeymaps(maps);
        listening?.stop();
        if (listening) listening.stop = watcher.subscribe(listening.listener);
      }
      const before = edits;
      edits = watcher.getSnapshot();
      return isOther || edits !== before;
    },
    listen(listener) {
      listening = { listener, stop: watcher.subscribe(listener) };
      return () => {
        listening?.stop();
        listening = undefined;
      };
    },
  };
}
