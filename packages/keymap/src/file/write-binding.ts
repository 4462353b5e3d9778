import { KeymapError } from "../error.js";
import { inline, type PrintableMember } from "../json/print.js";
import type { Entry, Table } from "../layer.js";
import { asWritten } from "../own.js";
import type { Binding, Keymap } from "../types.js";
import { bindingProperties } from "./read-binding.js";

export interface WriteContext {
  readonly names: ReadonlyMap<Keymap, string>;
  readonly omitFunctions?: boolean;
}

const unsavable = (where: string, property: string): KeymapError =>
  new KeymapError(`Cannot save ${where}: its "${property}" is a function`);

export function writeBinding(
  binding: Binding,
  where: string,
  { names, omitFunctions }: WriteContext,
): string {
  if (binding.command !== undefined && Object.keys(binding).length === 1)
    return JSON.stringify(binding.command);
  const { macro, keymap, alias, filter } = binding;
  const nameOf = (map: Keymap): string => {
    const name = names.get(map);
    if (name === undefined)
      throw new KeymapError(`Cannot save ${where}: the keymap that it leads to has no name`);
    return name;
  };
  const saved: Record<string, unknown> = {};
  for (const name of bindingProperties) {
    const value = binding[name];
    if (value === undefined) continue;
    if (typeof value !== "function") saved[name] = value;
    else if (!omitFunctions) throw unsavable(where, name);
    else if (name === "toggle" || name === "radio") saved[name] = false;
  }
  if (filter && !alias && !omitFunctions) throw unsavable(where, "filter");
  if (binding.yieldTo && !omitFunctions) throw unsavable(where, "yieldTo");
  if (macro) saved.macro = macro.join(" ");
  if (keymap) saved.keymap = nameOf(keymap);
  if (alias) saved.alias = { keymap: nameOf(alias.keymap), keys: alias.keys.join(" ") };
  return Object.keys(saved).join() === "command" ? JSON.stringify(saved.command) : inline(saved);
}

function keysOf(entry: Entry): string {
  const { keys, last } = asWritten(entry);
  return last ? `${keys.join(" ")} .. ${last.join(" ")}` : keys.join(" ");
}

/** Entries in the order in which to bind them. Overwritten ones come too, so that conflicts are still reported. */
function* entriesToWrite(table: Table): Generator<Entry> {
  for (const latest of table.entries.values()) {
    const history: Entry[] = [];
    for (let each: Entry | undefined = latest; each; each = each.replaced) history.push(each);
    for (let entry = history.pop(); entry; entry = history.pop()) {
      const { inner, binding } = entry;
      if (!inner?.entries.size || Object.keys(binding).length > 0) yield entry;
      if (inner && inner !== history.at(-1)?.inner) yield* entriesToWrite(inner);
    }
  }
}

export const writeBindings = (map: Keymap, context: WriteContext): PrintableMember[] =>
  [...entriesToWrite(map)].map((entry) => {
    const name = keysOf(entry);
    return { name, value: writeBinding(entry.binding, `${name} in ${context.names.get(map)}`, context) };
  });
