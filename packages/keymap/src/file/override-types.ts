import type { Keys } from "@keybook/core";
import type { JsonOptions } from "../json/types.js";
import type { Binding, Definition, Keymap, KeySequence, LookupOptions } from "../types.js";
import type { KeymapFile } from "./types.js";

/** One change that a user made. */
export interface Override {
  /** The name of the map. */
  readonly keymap: string;
  readonly keys: Keys;
  /** Its `command` is `null` for a default that is turned off. */
  readonly binding: Binding;
}

/**
 * Defaults with a user's changes over them. Its `keymaps` are the ones to use: they follow both, and are
 * edited only through this object. A `map` argument is a default map, its layer, or its name.
 */
export interface KeymapOverrides extends KeymapFile {
  /** The map that stands in for a default one. */
  layer<Command extends string = string>(map: Keymap<Command> | string): Keymap<Command>;
  /** Binds keys, or with `null` turns them off. Earlier changes that are in the way are dropped. */
  set(map: Keymap | string, keys: KeySequence, definition: Definition): void;
  /** Drops the change to these keys, so that their default shows again. */
  remove(map: Keymap | string, keys: KeySequence): void;
  /** Makes `keys` the only keys of a command, storing no more than what differs from the defaults. */
  rebind(map: Keymap | string, command: string, keys: readonly KeySequence[], options?: LookupOptions): void;
  /** Drops the changes to one command, to one map, or to all. A key given to another command stays so. */
  reset(map?: Keymap | string, command?: string, options?: LookupOptions): void;
  /**
   * Replaces all changes by saved ones. Those for maps that the defaults lack are kept, to be saved again.
   * @throws {JsonError} for damaged text or a later version. Nothing changes then; do not save over that text.
   */
  load(text: string, options?: JsonOptions): void;
  /** The changes as JSON text, for `load`. */
  save(): string;
  /** Calls `listener` after each change, until the function that it returns is called. */
  subscribe(listener: () => void): () => void;
  /** The changes, oldest first. It is the same list until the next one. */
  getSnapshot(): readonly Override[];
}
