import { define, emptyTable, toBinding } from "./layer.js";
import { type Step, stepsOf, toKeys } from "./steps.js";
import type { Definition, Keymap, KeymapOptions, KeySequence } from "./types.js";
import { rankKeys } from "./where-is.js";

export const pathOf = (keys: KeySequence): Step[] => toKeys(keys).flatMap(stepsOf);

type Bindings<Command extends string> = Readonly<Record<string, Definition<Command>>>;

/** The commands that definitions name outright. */
type CommandsIn<Given> = Given extends string
  ? Given
  : Given extends { command: infer Name extends string }
    ? Name
    : never;

/**
 * Makes a keymap from keys in any notation. `<t>` is the default binding, and `<remap> <name>` remaps a
 * command. Name the commands, as in `keymap<keyof typeof commands>(…)`, to have them checked.
 * @throws {KeySyntaxError} for text that is not keys.
 * @throws {KeymapError} for a binding beneath a key that is not a prefix.
 */
export function keymap<
  Command extends string = string,
  const Given extends Bindings<Command> = Record<never, never>,
>(
  bindings: Given & Bindings<NoInfer<Command>> = {} as Given,
  { name, prompt, parents = [] }: KeymapOptions<NoInfer<Command>> = {},
): Keymap<Command, CommandsIn<Given[keyof Given]>> {
  const map: Keymap<Command> = {
    ...emptyTable(),
    name,
    prompt,
    parents: [...parents],
    listeners: new Set(),
    set: (keys, definition) => define(map, pathOf(keys), toBinding(definition)),
    remove: (keys) => define(map, pathOf(keys)),
    whereIs: (command, options = {}) => rankKeys(map, options, command).map(({ keys }) => keys),
  };
  for (const [keys, definition] of Object.entries(bindings))
    define(map, pathOf(keys), toBinding(definition), keys);
  return map;
}
