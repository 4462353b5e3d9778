import { type ItemOptions, type Minibuffer, readItem } from "@keybook/minibuffer";
import type { Entry } from "./types.js";

/** Reads a command by an ordinary completing prompt, for a palette that was given completion's own options. */
export function readEntry(
  minibuffer: Minibuffer,
  label: string,
  entries: readonly Entry<string>[],
  { properties, signal }: Pick<ItemOptions<unknown>, "properties" | "signal">,
): Promise<Entry<string>> {
  const keys = new Map(entries.map((entry) => [entry.title, entry.keys]));
  return readItem(minibuffer, label, entries, {
    name: ({ title }) => title,
    keys: (title) => keys.get(title),
    history: "command",
    properties: { category: "command", ...properties },
    signal,
  });
}
