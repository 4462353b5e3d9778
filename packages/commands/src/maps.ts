import type { KeyEvent, Keys } from "@keybook/core";
import {
  type ActiveMaps,
  activeMaps,
  isKeymap,
  type Keymap,
  type Keymaps,
  type KeyReader,
  keyBinding,
  keyReader,
  withTranslations,
} from "@keybook/keymap";
import type { LoopOptions, TransientOptions } from "./options.js";
import { guarded } from "./report.js";
import { after, innermost, remove, type State, type Transient } from "./state.js";

export function newReader(maps: () => Keymaps, { timeout, ...options }: LoopOptions): KeyReader {
  const reader = keyReader(maps, options);
  return options.translations ? withTranslations(reader, { ...options, ...options.translations }) : reader;
}

/** The maps that come before a host's scopes. */
const innerMaps = (state: State): Keymap[] =>
  [state.transients.map(({ map }) => map), innermost(state, "edit")?.options.maps ?? []].flat();

export function currentMaps(state: State, scopes: readonly Keymaps[] = []): Keymap[] {
  const edit = innermost(state, "edit")?.options;
  if (edit?.exclusive) return innerMaps(state);
  const given = typeof state.maps === "function" ? state.maps() : state.maps;
  const layers = (isKeymap(given) || Array.isArray(given) ? { global: given } : given) as ActiveMaps;
  return [
    innerMaps(state),
    scopes.flat(),
    edit?.maps ? [] : activeMaps({ ...layers, global: null }),
    state.added,
    activeMaps({ global: layers.global }),
    state.presetMaps,
  ].flat();
}

/** An event's candidates, with first the one that the innermost scope binds. */
export function inScopeOrder(state: State, { candidates }: KeyEvent, pending: Keys): Keys {
  if (!state.scopes || candidates.length < 2 || innermost(state, "edit")?.options.exclusive)
    return candidates;
  for (const maps of [innerMaps(state), ...state.scopes]) {
    const bound = candidates.filter(
      (key) => keyBinding(maps, [...pending, key], state.options).type !== "unbound",
    );
    if (bound.length > 0) return [...new Set([...bound, ...candidates])];
  }
  return candidates;
}

/** Whether an event would lead anywhere after the pending keys. */
export function isBound(state: State, event: KeyEvent, scopes?: readonly Keymaps[]): boolean {
  const reader = newReader(() => currentMaps(state, scopes), state.options);
  for (const key of state.reader.pending) reader.feed([key]);
  return reader.feed(event).type !== "unbound";
}

export function endTransient(state: State, transient: Transient): void {
  clearTimeout(transient.timer);
  if (remove(state.transients, transient)) guarded(state, transient.onExit);
}

function restartTimer(state: State, transient: Transient): void {
  clearTimeout(transient.timer);
  transient.timer = after(transient.timeout, () => {
    endTransient(state, transient);
    state.pump();
  });
}

export function setTransientMap(state: State, map: Keymap, options?: TransientOptions): () => void {
  const transient = { ...options, map };
  state.transients.unshift(transient);
  restartTimer(state, transient);
  state.pump();
  return () => {
    endTransient(state, transient);
    state.pump();
  };
}

/** Ends the transient maps that are not to outlast the command that `keys` are about to run. */
export function ageTransients(state: State, keys: Keys): void {
  let taken = keys.length === 0;
  for (const transient of [...state.transients]) {
    const { keep, map } = transient;
    const isOwn: boolean = !taken && "binding" in keyBinding(map, keys, state.options);
    taken ||= isOwn;
    if (typeof keep === "function" ? guarded(state, keep) : keep && isOwn) restartTimer(state, transient);
    else endTransient(state, transient);
  }
}
