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

function mapsOr(state: State, fallback: LoopSnapshot["maps"] = []): LoopSnapshot["maps"] {
  try {
    return currentMaps(state);
  } catch {
    // The next key reports it.
    return fallback;
  }
}

/** The state as a display needs it. Whatever has not changed since `old`, or the whole, is the same object. */
export function snapshotOf(state: State, old?: LoopSnapshot): LoopSnapshot {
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
    maps: mapsOr(state, old?.maps),
    transient,
  };
  if (!old) return next;
  const names = Object.keys(next) as (keyof LoopSnapshot)[];
  const kept = names.filter((name) => same(old[name], next[name]));
  if (kept.length === names.length) return old;
  return { ...next, ...Object.fromEntries(kept.map((name) => [name, old[name]])) };
}
