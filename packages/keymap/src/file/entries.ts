import type { Entry, Table } from "../layer.js";

/** A keymap's own entries, each prefix before what follows it. Shared prefix maps are not entered. */
export function* ownEntries(table: Table): Generator<Entry> {
  for (const entry of table.entries.values()) {
    yield entry;
    if (entry.inner) yield* ownEntries(entry.inner);
  }
}
