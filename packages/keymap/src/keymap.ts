import { define, emptyTable, toBinding } from "./layer.js";
import { type Step, stepsOf, toKeys } from "./steps.js";
import type { Definition, Keymap, KeymapOptions, KeySequence } from "./types.js";
import { whereIs } from "./where-is.js";

export const pathOf = (keys: KeySequence): Step[] => toKeys(keys).flatMap(stepsOf);

/**
 * Makes a keymap from keys in any notation. `<t>` is the default binding, and `<remap> <name>` remaps a
 * command. Name the commands, as in `keymap<keyof typeof commands>(…)`, to have them checked.
 * @throws {KeySyntaxError} for text that is not keys.
 * @throws {KeymapError} for a binding beneath a key that is not a prefix.
 */
export function keymap<Command extends string = string>(
  bindings: Readonly<Record<string, Definition<NoInfer<Command>>>> = {},
  options: KeymapOptions<NoInfer<Command>> = {},
): Keymap<Command> {
  const map: Keymap<Command> = {
    ...emptyTable(),
    name: options.name,
    prompt: options.prompt,
    parents: [...(options.parents ?? [])],
    listeners: new Set(),
    set: (keys, definition) => define(map, pathOf(keys), toBinding(definition)),
    remove: (keys) => define(map, pathOf(keys)),
    whereIs: (command, lookupOptions) => whereIs(map, command, lookupOptions),
  };
  for (const [keys, definition] of Object.entries(bindings))
    define(map, pathOf(keys), toBinding(definition), true);
  return map;
}
