import { currentMaps } from "./maps.js";
import { isBusy } from "./quit.js";
import type { State } from "./state.js";
import type { LoopSnapshot } from "./types.js";

const same = (first: unknown, second: unknown): boolean =>
  first === second ||
  (Array.isArray(first) &&
    Array.isArray(second) &&
    first.length === second.length &&
    first.every((item, index) => item === second[index]));

function mapsOr(state: State, old: LoopSnapshot["maps"] | undefined, isNews: boolean): LoopSnapshot["maps"] {
  try {
    const maps = currentMaps(state);
    // A function may make its maps anew at each call. Were each look then a change, React would never stop.
    return !old || isNews || same(maps, old) || same(maps, currentMaps(state)) ? maps : old;
  } catch {
    // The next key reports it.
    return old ?? [];
  }
}

/**
 * The state as a display needs it. Whatever has not changed since `old`, or the whole, is the same object.
 * `isNews` says whether the loop has done anything since then.
 */
export function snapshotOf(state: State, old: LoopSnapshot | undefined, isNews: boolean): LoopSnapshot {
  const { stack, prefix, prefixKeys } = state;
  const top = stack.at(-1);
  const read = top?.type === "read" ? top : undefined;
  const pending = read?.pending ?? state.reader.pending;
  const depth = stack.filter(({ type }) => type === "edit").length;
  const transient = state.transients.map(({ map }) => map);
  const next: LoopSnapshot = {
    pending,
    prefix,
    prefixKeys,
    prompt: read ? read.prompt : pending.length > 0 ? state.prefixPrompt : transient[0]?.prompt,
    message: state.message,
    waiting: !!read || !!prefix || depth + pending.length + prefixKeys.length > 0,
    reading: !!read,
    busy: isBusy(state),
    recording: !!state.recording,
    executingMacro: stack.some(({ type }) => type === "macro"),
    depth,
    maps: mapsOr(state, old?.maps, isNews),
    transient,
    notation: state.options.notation,
  };
  if (!old) return next;
  const names = Object.keys(next) as (keyof LoopSnapshot)[];
  const kept = names.filter((name) => same(old[name], next[name]));
  if (kept.length === names.length) return old;
  return { ...next, ...Object.fromEntries(kept.map((name) => [name, old[name]])) };
}
