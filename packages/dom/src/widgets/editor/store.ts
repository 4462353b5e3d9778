import type { TextStorage } from "@keybook/commands";
import { subscribers } from "@keybook/core/internal";
import { type KeymapOverrides, keymapOverrides } from "@keybook/keymap/file";

export interface StoreOptions {
  /** Default: `keybook.overrides`. */
  readonly key?: string;
  /** Told each fault once. The editor shows it in any case. */
  readonly onError?: (error: Error) => void;
}

export interface OverrideStore {
  subscribe(listener: () => void): () => void;
  /** Why changes are not being saved, if they are not. */
  getSnapshot(): Error | undefined;
  dispose(): void;
}

/**
 * Loads a user's changes now, saves each new one, and takes in those of other tabs. While the stored text is
 * damaged or of a later version it is never written over, and changes last only as long as the page.
 */
export function storeOverrides(
  overrides: KeymapOverrides,
  storage: TextStorage,
  options: StoreOptions = {},
): OverrideStore {
  const { key = "keybook.overrides", onError } = options;
  const listeners = subscribers();
  let fault: Error | undefined;
  let isLoading = false;

  function attempt(body: (stored: string | undefined) => void): void {
    const old = fault;
    try {
      body(storage.getItem(key) ?? undefined);
      fault = undefined;
    } catch (cause) {
      const message = `Cannot use the stored ${JSON.stringify(key)}: ${cause instanceof Error ? cause.message : cause}`;
      if (message !== old?.message) fault = new Error(message, { cause });
    }
    if (fault === old) return;
    listeners.notify();
    if (fault) onError?.(fault);
  }

  function load(mayBeCleared: boolean): void {
    isLoading = true;
    attempt((stored) => {
      if (stored !== undefined) overrides.load(stored);
      else if (mayBeCleared) overrides.reset();
    });
    isLoading = false;
  }

  function save(): void {
    if (isLoading) return;
    // Asked each time, since a later release in another tab may have written since.
    attempt((stored) => {
      if (stored !== undefined)
        keymapOverrides({ active: [], keymaps: new Map(), commands: new Map() }).load(stored);
      storage.setItem(key, overrides.save());
    });
  }

  function onStorage(event: StorageEvent): void {
    if (event.storageArea === storage && (event.key ?? key) === key) load(true);
  }

  load(false);
  const stop = overrides.subscribe(save);
  globalThis.addEventListener?.("storage", onStorage);
  return {
    getSnapshot: () => fault,
    subscribe: listeners.subscribe,
    dispose() {
      stop();
      globalThis.removeEventListener?.("storage", onStorage);
    },
  };
}
