import { UserError } from "@keybook/commands";
import { type CompletingOptions, readCompleting } from "./completing.js";
import type { Minibuffer } from "./types.js";

/** How `readItem` names and lists things. */
export interface ItemOptions<Item> extends Omit<CompletingOptions<Item>, "requireMatch"> {
  /** Default: the item as a string. */
  readonly name?: (item: Item) => string;
}

/** Each item under a name of its own. Later ones of the same name get `<2>`, `<3>` and so on. */
export function byName<Item>(items: Iterable<Item>, nameOf: (item: Item) => string): Map<string, Item> {
  const named = new Map<string, Item>();
  const copies = new Map<string, number>();
  for (const item of items) {
    const base = nameOf(item);
    let name = base;
    while (named.has(name)) {
      copies.set(base, (copies.get(base) ?? 1) + 1);
      name = `${base}<${copies.get(base)}>`;
    }
    named.set(name, item);
  }
  return named;
}

/** Reads the name of one of the application's things, such as a buffer or an option, and gives the thing. */
export function readItem<Item>(
  minibuffer: Minibuffer,
  prompt: string,
  items: Iterable<Item>,
  options: ItemOptions<Item> = {},
): Promise<Item> {
  const named = byName(items, options.name ?? String);
  return readCompleting(minibuffer, prompt, named, { ...options, requireMatch: true }, (text) => {
    if (!named.has(text)) throw new UserError("No match");
    return named.get(text) as Item;
  });
}
