import { KeymapError } from "../error.js";
import { inline, type PrintableMember } from "../json/print.js";
import type { Entry } from "../layer.js";
import { spell } from "../steps.js";
import type { Binding, Keymap } from "../types.js";
import { ownEntries } from "./entries.js";
import { bindingProperties } from "./read-binding.js";

export interface WriteContext {
  readonly names: ReadonlyMap<Keymap, string>;
  readonly omitFunctions?: boolean;
}

function writeBinding(binding: Binding, where: string, { names, omitFunctions }: WriteContext): string {
  const { macro, keymap, alias, filter } = binding;
  const nameOf = (map: Keymap): string => {
    const name = names.get(map);
    if (name === undefined)
      throw new KeymapError(`Cannot save ${where}: the keymap that it leads to has no name`);
    return name;
  };
  const values = {
    ...binding,
    macro: macro?.join(" "),
    keymap: keymap && nameOf(keymap),
    alias: alias && { keymap: nameOf(alias.keymap), keys: alias.keys.join(" ") },
    filter: alias ? undefined : filter,
  };
  const saved: Record<string, unknown> = {};
  for (const name of [...bindingProperties, "filter"] as const) {
    if (typeof values[name] === "function") {
      if (!omitFunctions) throw new KeymapError(`Cannot save ${where}: its "${name}" is a function`);
      if (name === "toggle" || name === "radio") saved[name] = false;
    } else if (values[name] !== undefined) saved[name] = values[name];
  }
  return inline(Object.keys(saved).join() === "command" ? saved.command : saved);
}

function keysOf({ path, range }: Entry): string {
  const first = spell(path).join(" ");
  return range ? `${first} .. ${spell([...path.slice(0, -1), range.last]).join(" ")}` : first;
}

/** A map's own bindings, in order. Those that were overwritten come too, so that conflicts are still reported. */
export function writeBindings(map: Keymap, context: WriteContext): PrintableMember[] {
  const members: PrintableMember[] = [];
  for (const entry of ownEntries(map)) {
    const history: Entry[] = [];
    for (let each: Entry | undefined = entry; each; each = each.replaced) history.push(each);
    for (const each of history.reverse()) {
      if (each.inner && Object.keys(each.binding).length === 0) continue;
      const keys = keysOf(each);
      members.push([
        keys,
        writeBinding(each.binding, `${keys} in ${context.names.get(map) ?? map.name}`, context),
      ]);
    }
  }
  return members;
}
