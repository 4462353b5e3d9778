import { keyAlias } from "../alias.js";
import { keymap } from "../keymap.js";
import { emptyTable, notify, type Table, touch } from "../layer.js";
import type { Binding, Keymap } from "../types.js";

type Redirect = (map: Keymap) => Keymap;

export function redirected(binding: Binding, redirect: Redirect): Binding {
  const { alias, keymap: prefix } = binding;
  if (alias) return { ...binding, ...keyAlias(redirect(alias.keymap), alias.keys) };
  return prefix ? { ...binding, keymap: redirect(prefix) } : binding;
}

function copy(from: Table, to: Table, owner: Keymap, redirect: Redirect): Table {
  to.entries.clear();
  for (const [key, entry] of from.entries) {
    const inner = entry.inner && copy(entry.inner, emptyTable(), owner, redirect);
    to.entries.set(key, { ...entry, owner, inner, binding: redirected(entry.binding, redirect) });
  }
  return to;
}

/** A live copy of a map whose parents, prefix maps and aliases lead to stand-ins for the maps that they name. */
export function mirror(map: Keymap, redirect: Redirect): Keymap {
  const image = keymap({}, { name: map.name, prompt: map.prompt });
  function update(): void {
    copy(map, image, image, redirect);
    Object.assign(image, { parents: map.parents.map(redirect) });
    touch(image);
    notify(image);
  }
  update();
  map.listeners.add(update);
  return image;
}
