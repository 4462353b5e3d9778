import type { Keys } from "@keybook/core";
import type { Entry } from "./layer.js";
import { follow, remap, rootOf } from "./resolve.js";
import { foldStep, isCharacterStep, isPseudo, keyOfStep, META, type Step, spell } from "./steps.js";
import type { Keymaps, LookupOptions } from "./types.js";
import { identify, walk } from "./walk.js";

/** The mouse, and named keys that most keyboards lack. */
const unusual =
  /<(?!(.|f\d|f1[012]|backtab|escape|return|tab|backspace|delete|insert|home|end|prior|next|left|right|up|down)>)\S+>/;

export interface WhereIsOptions extends LookupOptions {
  /** Gives `ESC` and a character as one Meta key, from the left, as Emacs does. Default: as they were bound. */
  readonly foldMeta?: boolean;
}

function spellWithMeta(path: readonly Step[]): Keys {
  const steps = path.map<Step>(keyOfStep);
  for (let index = 0; index < steps.length - 1; index++) {
    if (foldStep(steps[index] as Step) === "ESC" && isCharacterStep(steps[index + 1] as Step))
      steps[index++] = META;
  }
  return spell(steps);
}

interface Ranked {
  readonly keys: Keys;
  readonly command: string;
  /** The lower the better: 0 if preferred, else the number of keys, and 100 more if one is unusual. */
  readonly rank: number;
}

/** The sequences that run any command, or `only` one, the best first. */
export function rankKeys(
  maps: Keymaps,
  options: LookupOptions,
  only?: string,
  show: (path: readonly Step[]) => Keys = spell,
): Ranked[] {
  // This is a `survey` written out, which keeps that function out of the smallest bundles.
  let trail: readonly Entry[] = [];
  const root = rootOf(maps, { ...options, admits: (entry) => trail.includes(entry) });
  const ranked = new Map<string, Ranked>();
  for (const visit of walk(root.layer, options)) {
    const { command } = remap(root, visit).binding;
    if (!command || (only ?? command) !== command || isPseudo(visit.path)) continue;
    trail = visit.trail;
    const written = spell(visit.path);
    const { found, length } = follow(root, written);
    if (length < written.length || found?.entry !== visit.entry) continue;
    const keys = show(visit.path);
    const rank = visit.binding.preferred ? 0 : keys.length + (unusual.test(keys.join(" ")) ? 100 : 0);
    ranked.set(command + identify(visit.path, options), { keys, command, rank });
  }
  return [...ranked.values()].sort((first, second) => first.rank - second.rank);
}

/** `whereIs` for every command at once, or for `only` one. */
export function collectKeys(maps: Keymaps, options: WhereIsOptions, only?: string): Map<string, Keys[]> {
  const result = new Map<string, Keys[]>();
  for (const { keys, command } of rankKeys(maps, options, only, options.foldMeta ? spellWithMeta : spell)) {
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
