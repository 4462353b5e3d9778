import type { Entry, Layer } from "./layer.js";
import type { Binding } from "./types.js";

/** An entry that a search came to. */
export interface Found {
  readonly entry: Entry;
  /** The entry's binding, after its filter. */
  readonly binding: Binding;
  /** For a prefix, all that may follow it. */
  readonly layer?: Layer;
}

/** The outcome for a key that is bound to `null`. It ends the search of a map's parents, but not of other maps. */
export const HIDDEN = null;

/** `undefined` says that no map has the key. */
export type Outcome<Result extends Found = Found> = Result | typeof HIDDEN | undefined;
