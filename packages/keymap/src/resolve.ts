import type { Key } from "@keybook/core";
import { type Entry, flatten, isImplicit, type Layer, toBinding } from "./layer.js";
import { DEFAULT, META, REMAP, resolveStep, type Step, stepsOf } from "./steps.js";
import type { Binding, Condition, Keymaps, LookupOptions } from "./types.js";

export interface Scope extends LookupOptions {
  /** Whether `<t>` bindings count. */
  readonly defaults?: boolean;
  /** Decides the entries that have a condition, in place of the condition. */
  readonly admits?: (entry: Entry) => boolean;
}

export interface Found {
  readonly entry: Entry;
  /** The entry's binding, after its filter. */
  readonly binding: Binding;
  /** For a prefix, all that may follow it. */
  readonly layer?: Layer;
  level?: Level;
}

/** `null` is an explicit "unbound". */
type Outcome = Found | null | undefined;

/** Bindings to pass over. */
export type Skip = (found: Found) => unknown;

/** A place in a key sequence, with the answers already worked out for it. */
export interface Level {
  readonly layer: Layer;
  readonly scope: Scope;
  /** The step that led here. */
  readonly after?: Step;
  readonly cache: Map<Step, Outcome>;
  sources: Layer[];
  version?: number;
}

const levelOf = (layer: Layer, scope: Scope, after?: Step): Level => ({
  layer,
  scope,
  after,
  cache: new Map(),
  sources: [],
});

export const rootOf = (maps: Keymaps, scope: Scope): Level =>
  levelOf({ members: [maps].flat(), parents: [] }, scope);

export function test(condition: Condition, options: LookupOptions): boolean {
  if (typeof condition === "string") return options.holds?.(condition) ?? true;
  return typeof condition === "function" ? condition() : condition;
}

/** An entry's binding as it is now. A filter replaces what the key does, and keeps its label and the like. */
export function currentBinding({ binding }: Entry, options: LookupOptions): Binding {
  if (!binding.filter) return binding;
  const { command, macro, keymap, ...rest } = binding;
  return { ...rest, ...toBinding(binding.filter(binding, options)) };
}

/** The key under which an index holds every range. It is no step: the space bar is `SPC`. */
const RANGES = " ";

/** A table's entries by their resolved keys, the latest first. `Mod-s` and `C-s` may share one. */
function entriesByKey(layer: Layer, { platform = "linux" }: LookupOptions): Map<string, Entry[]> {
  layer.index ??= {};
  let keys = layer.index[platform];
  if (!keys) {
    keys = layer.index[platform] = new Map();
    for (const [stored, entry] of layer.entries ?? []) {
      const key = entry.range ? RANGES : resolveStep(stored, platform);
      keys.set(key, [entry, ...(keys.get(key) ?? [])]);
    }
  }
  return keys;
}

/** A prefix is described by its first entry that says anything. */
const merge = (first: Found, second: Found, layer: Layer): Found => ({
  ...(isImplicit(first.entry) ? second : first),
  layer,
});

/** The first binding among equals. Prefixes merge until something else is met; `null` hides no equal. */
function firstOf<Item>(items: readonly Item[] | undefined, look: (item: Item) => Outcome): Outcome {
  let members: Layer[] | undefined;
  let result: Outcome;
  for (const item of items ?? []) {
    const found = look(item);
    if (!found) {
      if (result === undefined) result = found;
    } else if (!found.layer) {
      return result ?? found;
    } else if (result?.layer) {
      members = [...(members ?? [result.layer]), found.layer];
      result = merge(result, found, { members, parents: [] });
    } else {
      result = found;
    }
  }
  return result;
}

function search(
  layer: Layer,
  key: string,
  scope: Scope,
  read: (entry: Entry) => Outcome,
  defaults?: boolean,
): Outcome {
  const keys = entriesByKey(layer, scope);
  let own = layer.members
    ? firstOf(layer.members, (member) => search(member, key, scope, read, defaults))
    : firstOf(keys.get(key), read);
  if (own === undefined)
    own = firstOf(keys.get(RANGES), (entry) => (entry.range?.covers(key) ? read(entry) : undefined));
  if (own !== undefined && !own?.layer) return own;

  const fallback = defaults ? firstOf(keys.get(DEFAULT), read) : undefined;
  const inherited = firstOf(layer.parents, (parent) =>
    search(parent, key, scope, read, defaults && fallback === undefined),
  );
  if (!own?.layer) return inherited === undefined ? fallback : inherited;
  return inherited?.layer ? merge(own, inherited, { members: [own.layer], parents: [inherited.layer] }) : own;
}

function versionOf(sources: readonly Layer[]): number {
  let sum = 0;
  for (const source of sources) sum += source.version ?? 0;
  return sum;
}

/** The layers that a level draws on. If any was edited, the level forgets its answers. */
export function refresh(level: Level): Layer[] {
  if (level.version !== versionOf(level.sources)) {
    level.sources = flatten(level.layer);
    level.version = versionOf(level.sources);
    level.cache.clear();
  }
  return level.sources;
}

/** With Escape and Meta kept apart, neither reaches nor hides what was written for the other. */
function isOtherSpelling(entry: Entry, step: Step, after: Step | undefined): boolean {
  if (after === "ESC" && entry.path.at(-2) === META) return true;
  return step === META ? !entry.inner && !entry.binding.keymap : entry.path.at(-1) === META;
}

/** Looks one resolved step up. The answer is kept unless a condition, a filter or `skip` had a say in it. */
export function findStep(level: Level, step: Step, skip?: Skip): Outcome {
  const { scope, cache, layer, after } = level;
  refresh(level);
  if (!skip && cache.has(step)) return cache.get(step);

  let lasting = !skip;
  const read = (entry: Entry): Outcome => {
    const { when = true, filter } = entry.binding;
    if (when !== true || filter) lasting = false;
    if (scope.escapeAsMeta === false && isOtherSpelling(entry, step, after)) return;
    if (when !== true && !(scope.admits?.(entry) ?? test(when, scope))) return;
    const binding = currentBinding(entry, scope);
    const found = { entry, binding, layer: entry.inner ?? binding.keymap };
    if (skip?.(found)) return;
    return binding.command === null ? null : found;
  };
  // A default stands for keys, not for the pseudo-keys that hold remappings.
  const found = search(
    layer,
    step || "ESC",
    scope,
    read,
    scope.defaults && step !== REMAP && after !== REMAP,
  );
  if (found?.layer) found.level = levelOf(found.layer, scope, step);
  if (lasting) cache.set(step, found);
  return found;
}

/** The resolved steps of one key. */
export const keySteps = (key: Key, { platform }: LookupOptions): Step[] =>
  stepsOf(key).map((step) => step && resolveStep(step, platform));

/** Looks up one key, given as its `keySteps`. */
export function findKey(level: Level, steps: readonly Step[], skip?: Skip): Outcome {
  const step = steps.at(-1) as Step;
  if (steps[0] !== META) return findStep(level, step, skip);
  const meta = findStep(level, META)?.level;
  const found = meta && findStep(meta, step, skip);
  const { scope } = level;
  const isSettled = found !== undefined || !scope.defaults || (meta && scope.escapeAsMeta !== false);
  return isSettled ? found : findStep(level, DEFAULT, skip);
}

/** What `<remap>` makes of a command. It is applied once: remappings do not chain. */
export function remap(root: Level, found: Found, skip?: Skip): Found {
  const { command } = found.binding;
  const remappings = command && findStep(root, REMAP)?.level;
  const remapped = remappings && findStep(remappings, `<${command}>`, skip);
  return remapped && !remapped.layer ? remapped : found;
}

/** Looks keys up, as far as they lead: `length` is how many were used. */
export function follow(root: Level, keys: readonly Key[]): { found: Outcome; length: number } {
  let level: Level | undefined = root;
  let found: Outcome;
  let length = 0;
  while (level && length < keys.length) {
    found = findKey(level, keySteps(keys[length++] as Key, root.scope));
    level = found?.level;
  }
  return { found, length };
}

/** Says whether a binding may take a press. */
export type Accepts = (binding: Binding) => boolean;

/**
 * A prefix whose bindings are all removed, hidden, ruled out by conditions or refused by `accepts` must not
 * swallow a key. A prefix that has a keymap or a label of its own is a binding, and is judged as one.
 */
export function leadsSomewhere(found: Outcome, accepts: Accepts = () => true): boolean {
  if (!found?.level || !isImplicit(found.entry)) return !!found && accepts(found.binding);
  const { level } = found;
  return refresh(level).some((source) => {
    for (const key of entriesByKey(source, level.scope).keys()) {
      if ((key === RANGES && accepts(found.binding)) || leadsSomewhere(findStep(level, key), accepts))
        return true;
      if (key === "ESC" && leadsSomewhere(findStep(level, META), accepts)) return true;
    }
    return false;
  });
}
