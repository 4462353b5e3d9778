import type { Key, Keys } from "@keybook/core";
import type { Entry } from "./layer.js";
import type { PrefixTarget } from "./lookup.js";
import {
  type Found,
  findLiveKey,
  findStep,
  follow,
  keySteps,
  type Level,
  refresh,
  remap,
  rootOf,
} from "./resolve.js";
import { isCharacterStep, isPseudo, META, type Step, spell, stepsOf, toKeys } from "./steps.js";
import { promptOf, type Target, targetOf } from "./target.js";
import type { Keymap, Keymaps, KeySequence, LookupOptions } from "./types.js";
import { identify, survey, walk } from "./walk.js";

export type DescribedBinding<Command extends string = string> = {
  /** The whole sequence, spelled as it was bound. */
  readonly keys: Keys;
  /** For a range of characters, its last key; `keys` ends in the first. */
  readonly through?: Key;
  /** The map that holds the binding, which may be a parent or a prefix map. */
  readonly keymap: Keymap<Command>;
} & (Target<Command> | PrefixTarget<Command>);

export interface DescribeOptions extends LookupOptions {
  /** Lists only what follows these keys. */
  readonly prefix?: KeySequence;
}

function describe(root: Level, found: Found, keys: Keys): DescribedBinding {
  const { binding, entry } = found;
  const target: Target | PrefixTarget = found.layer
    ? { type: "prefix", prompt: promptOf(found), binding }
    : targetOf(found, remap(root, found));
  const through = entry.range && spell([...stepsOf(keys.at(-1) as Key).slice(0, -1), entry.range.last])[0];
  return Object.assign(target, { keys }, through && { through }, { keymap: entry.owner });
}

/** A range stays listed when single characters in it, even its first, are bound anew. */
const isInForce = (entry: Entry, winner: Entry): boolean =>
  winner === entry || (!!entry.range && !winner.range);

function list(maps: Keymaps, options: DescribeOptions, onlyRemapped: boolean): DescribedBinding[] {
  const { root, follow } = survey(maps, options);
  const prefix = toKeys(options.prefix ?? []).flatMap(stepsOf);
  const start = prefix.length > 0 ? `${identify(prefix, options)} ` : "";
  const rows = new Map<string, DescribedBinding>();
  for (const visit of walk(root.layer, options)) {
    if (visit.layer || visit.binding.command === null || isPseudo(visit.path)) continue;
    if (onlyRemapped && remap(root, visit) === visit) continue;
    const identity = identify(visit.path, options);
    if (!identity.startsWith(start)) continue;
    const keys = spell(visit.path);
    const { found, length } = follow(visit, keys);
    if (found && length === keys.length && isInForce(visit.entry, found.entry)) {
      rows.set(`${identity} ${visit.binding.command}`, describe(root, visit, keys));
    }
  }
  return [...rows.values()];
}

/**
 * Every key sequence that runs something, in the order of maps and of binding, with remapping applied.
 * Shadowed keys, menus and default bindings are left out. Conditions are not asked.
 */
export function describeBindings<Command extends string>(
  maps: Keymaps<Command>,
  options: DescribeOptions = {},
): DescribedBinding<Command>[] {
  return list(maps, options, false) as DescribedBinding<Command>[];
}

/** Those rows of `describeBindings` in which a remapping has had its say. */
export const describeRemapped = (maps: Keymaps, options: LookupOptions): DescribedBinding[] =>
  list(maps, options, true);

const entriesAt = (level: Level | undefined): Entry[] =>
  level ? refresh(level).flatMap((source) => [...(source.entries?.values() ?? [])]) : [];

/** The keys that some map binds at a level, as they were written. */
function keysAt(level: Level): Key[] {
  const lastStep = ({ path }: Entry): Step => path.at(-1) as Step;
  const withMeta = entriesAt(findStep(level, META)?.level)
    .filter(({ path }) => (path.at(-2) ?? META) === META)
    .map(lastStep)
    .filter((step) => step !== META && isCharacterStep(step));
  return [
    ...spell(
      entriesAt(level)
        .map(lastStep)
        .filter((step) => step !== META),
    ),
    ...withMeta.flatMap((step) => spell([META, step])),
  ];
}

/** What one more key can do after `prefix` just now, for a panel of hints. That key is the last of `keys`. */
export function bindingsAfter<Command extends string>(
  maps: Keymaps<Command>,
  prefix: KeySequence,
  options: LookupOptions = {},
): DescribedBinding<Command>[] {
  const typed = toKeys(prefix);
  const root = rootOf(maps, options);
  const level = typed.length === 0 ? root : follow(root, typed).found?.level;
  if (!level) return [];
  const rows = new Map<string, DescribedBinding>();
  for (const key of keysAt(level)) {
    const steps = keySteps(key, options);
    const found = findLiveKey(level, steps);
    const identity = identify(steps, options);
    if (found && !rows.has(identity) && !isPseudo(steps)) {
      rows.set(identity, describe(root, found, [...typed, key]));
    }
  }
  return [...rows.values()] as DescribedBinding<Command>[];
}
