import type { Key } from "@keybook/core";
import { type Entry, flatten, isImplicit, type Layer, RANGES, toBinding } from "./layer.js";
import { HIDDEN, type Found as Searched, type Outcome as SearchOutcome } from "./outcome.js";
import { indexOf, search } from "./search.js";
import { DEFAULT, keyOfStep, META, REMAP, resolveStep, type Step, stepsOf } from "./steps.js";
import type { Binding, Condition, Keymaps, LookupOptions } from "./types.js";

/** What stays the same throughout a lookup. */
export interface Scope extends LookupOptions {
  /** Whether `<t>` bindings count. */
  readonly defaults?: boolean;
  /** Decides the entries that have a condition, in place of the condition. */
  readonly admits?: (entry: Entry) => boolean;
}

export interface Found extends Searched {
  /** For a prefix, where to look up the next step. */
  level?: Level;
}

type Outcome = SearchOutcome<Found>;

/** Bindings to pass over. */
export type Skip = (found: Found) => unknown;

/** A place in a key sequence, with the answers already worked out for it. */
export interface Level {
  readonly layer: Layer;
  readonly scope: Scope;
  /** The step that led here. */
  readonly after?: Step;
  readonly cache: Map<Step, Outcome>;
  /** Every layer that the answers depend on. */
  sources: Layer[];
  /** The sum of their versions when the answers were worked out. */
  version?: number;
}

const levelOf = (layer: Layer, scope: Scope, after?: Step): Level => ({
  layer,
  scope,
  after,
  cache: new Map(),
  sources: [],
});

/** The level before any key is typed. */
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
    return binding.command === null ? HIDDEN : found;
  };
  // A default stands for keys, not for the pseudo-keys that hold remappings.
  const found: Outcome = search(
    layer,
    keyOfStep(step),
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
  stepsOf(key).map((step) => (step === META ? step : resolveStep(step, platform)));

/** Looks up one key, given as its `keySteps`. */
export function findKey(level: Level, steps: readonly Step[], skip?: Skip): Outcome {
  const step = steps.at(-1) as Step;
  if (steps[0] !== META) return findStep(level, step, skip);
  const meta = findStep(level, META)?.level;
  const found = meta && findStep(meta, step, skip);
  const { scope } = level;
  // Where Meta is one press, a default binding takes all of it, and not just the ESC that it starts with.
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

type FindKey = (level: Level, steps: readonly Step[]) => Outcome;

/** Looks keys up, as far as they lead: `length` is how many were used. */
export function follow(
  root: Level,
  keys: readonly Key[],
  find: FindKey = findLiveKey,
): { found: Outcome; length: number } {
  let level: Level | undefined = root;
  let found: Outcome;
  let length = 0;
  while (level && length < keys.length) {
    found = find(level, keySteps(keys[length++] as Key, root.scope));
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
  return (
    refresh(level).some((source) => {
      for (const step of indexOf(source, level.scope).keys()) {
        if (step === RANGES ? accepts(found.binding) : leadsSomewhere(findStep(level, step), accepts))
          return true;
      }
      return false;
    }) || leadsSomewhere(findStep(level, META), accepts)
  );
}

/** Like `findKey`, but a binding that does not lead anywhere gives way to the one beneath it. */
export function findLiveKey(level: Level, steps: readonly Step[], skip?: Skip, accepts?: Accepts): Outcome {
  // The first look has no `skip` of its own, so that its answer can be kept.
  const found = findKey(level, steps, skip);
  if (!found || leadsSomewhere(found, accepts)) return found;
  return findKey(level, steps, (other) => other.layer || skip?.(other) || !leadsSomewhere(other, accepts));
}

/** Like `findLiveKey`, but a prefix that leads nowhere is still a prefix if nothing takes its place, as in Emacs. */
export function findKeyOrEmptyPrefix(level: Level, steps: readonly Step[]): Outcome {
  const found = findKey(level, steps);
  return found?.level ? (findLiveKey(level, steps) ?? found) : found;
}
