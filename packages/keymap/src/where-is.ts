import type { Keys } from "@keybook/core";
import { remap } from "./resolve.js";
import { foldStep, isCharacterStep, isPseudo, META, type Step, spell } from "./steps.js";
import type { Keymaps, LookupOptions } from "./types.js";
import { identify, survey, walk } from "./walk.js";

/** The mouse, and named keys that most keyboards lack. */
const unusual =
  /<(?!(.|f\d|f1[012]|return|tab|backtab|escape|backspace|delete|insert|home|end|prior|next|left|right|up|down)>)\S+>/;

export interface WhereIsOptions extends LookupOptions {
  /** Gives `ESC` and a character as one Meta key, from the left, as Emacs does. Default: as they were bound. */
  readonly foldMeta?: boolean;
}

function withMeta(path: readonly Step[]): Step[] {
  const steps = path.map((step) => step || "ESC");
  for (let index = 0; index < steps.length - 1; index++) {
    if (foldStep(steps[index] as Step) === "ESC" && isCharacterStep(steps[index + 1] as Step))
      steps[index++] = META;
  }
  return steps;
}

/** `whereIs` for every command at once, or for `only` one. */
export function collectKeys(maps: Keymaps, options: WhereIsOptions, only?: string): Map<string, Keys[]> {
  const { root, follow } = survey(maps, options);
  const ranked = new Map<string, [rank: number, command: string, keys: Keys]>();
  for (const visit of walk(root.layer, options)) {
    const { command } = remap(root, visit).binding;
    if (!command || (only ?? command) !== command || isPseudo(visit.path)) continue;
    const keys = spell(visit.path);
    const { found, length } = follow(visit);
    if (found?.entry !== visit.entry || length < keys.length) continue;
    const shown = options.foldMeta ? spell(withMeta(visit.path)) : keys;
    const rank = visit.binding.preferred ? 0 : shown.length + (unusual.test(keys.join(" ")) ? 100 : 0);
    ranked.set(command + identify(visit.path, options), [rank, command, shown]);
  }
  const result = new Map<string, Keys[]>();
  for (const [, command, keys] of [...ranked.values()].sort((first, second) => first[0] - second[0])) {
    result.set(command, [...(result.get(command) ?? []), keys]);
  }
  return result;
}

/**
 * The keys that run `command`, spelled as they were bound, counting remapping and leaving out shadowed keys
 * and menu items. A `preferred` key comes first, then keys that every keyboard has, then shorter ones, then
 * the order of binding. Conditions are not asked, so that a label does not change with the focus.
 */
export const whereIs = <Command extends string>(
  maps: Keymaps<Command>,
  command: NoInfer<Command>,
  options: WhereIsOptions = {},
): Keys[] => collectKeys(maps, options, command).get(command) ?? [];

/** `whereIs` for every bound command in one pass, as a palette needs it. */
export const commandKeys = <Command extends string>(
  maps: Keymaps<Command>,
  options: WhereIsOptions = {},
): Map<Command, Keys[]> => collectKeys(maps, options) as Map<Command, Keys[]>;
