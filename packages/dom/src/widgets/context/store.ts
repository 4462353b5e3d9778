import type { CommandLoop } from "@keybook/commands";
import type { Keymap } from "@keybook/keymap";
import { allScopes, mapsOf } from "../../input/loop-scopes.js";
import type { ContextOptions, ContextSnapshot } from "./types.js";
import { mapWatch } from "./watch.js";

/** The part of a context that changes: its snapshot, and the maps that the snapshot stands for. */
export interface ContextStore {
  subscribe(listener: () => void): () => void;
  getSnapshot(): ContextSnapshot;
  /** Starts a new revision, unless `change` names one, and tells the subscribers. */
  update(change?: Partial<ContextSnapshot>): void;
  /** The snapshot's notation, without a look at the maps. */
  notation(): ContextSnapshot["notation"];
  maps(): readonly Keymap[];
  scopes(): readonly Keymap[];
}

const listOf = (maps: ContextOptions["maps"] = []): Keymap[] =>
  [typeof maps === "function" ? maps() : maps].flat();

/** While a prompt is open the loop has the prompt's maps, so widgets go on showing those from `before`. */
function mapsOfLoop(loop: CommandLoop, before: readonly Keymap[]): readonly Keymap[] {
  const { depth, maps, transient } = loop.getSnapshot();
  return depth > 0 && before.length > 0 ? before : maps.filter((map) => !transient.includes(map));
}

/**
 * Nothing is pushed to the store. Each `getSnapshot` looks at the loop and the maps, and starts a new revision if
 * they differ, so it is right with no subscriber. It listens to them only to know when subscribers should look.
 */
export function contextStore(given: ContextOptions, first: ContextSnapshot): ContextStore {
  const { loop } = given;
  const watch = mapWatch();
  const subscriptions = new Set<{ readonly listener: () => void }>();
  let snapshot = first;
  let told = first;
  let maps: readonly Keymap[] = [];
  let scopes: readonly Keymap[] = [];
  let loopNotation = loop?.options.notation;
  let stops: (() => void)[] = [];

  function advance(change?: Partial<ContextSnapshot>): void {
    snapshot = { ...snapshot, revision: snapshot.revision + 1, ...change };
  }

  function notation(): ContextSnapshot["notation"] {
    if (loopNotation !== loop?.options.notation) {
      loopNotation = loop?.options.notation;
      advance({ notation: loopNotation ?? "emacs" });
    }
    return snapshot.notation;
  }

  function getSnapshot(): ContextSnapshot {
    notation();
    maps = given.maps || !loop ? listOf(given.maps) : mapsOfLoop(loop, maps);
    scopes = listOf(given.scopes);
    if (watch.hasChanged([...maps, ...scopes])) advance();
    return snapshot;
  }

  function publish(): void {
    if (told === getSnapshot()) return;
    told = snapshot;
    for (const { listener } of [...subscriptions]) listener();
  }

  function update(change?: Partial<ContextSnapshot>): void {
    advance(change);
    publish();
  }

  function start(): void {
    const refresh = (): void => update();
    told = getSnapshot();
    stops = [watch.listen(publish)];
    if (loop)
      stops.push(
        loop.subscribe(publish),
        loop.on("commandChange", refresh),
        loop.on("disabledChange", refresh),
      );
  }

  return {
    getSnapshot,
    notation,
    update,
    subscribe(listener) {
      const subscription = { listener };
      if (subscriptions.size === 0) start();
      subscriptions.add(subscription);
      return () => {
        if (!subscriptions.delete(subscription) || subscriptions.size > 0) return;
        for (const stop of stops) stop();
      };
    },
    maps() {
      getSnapshot();
      return maps;
    },
    scopes() {
      getSnapshot();
      // A scope's function may make its maps anew at each call, so these are no part of a revision.
      const attached = loop ? mapsOf(allScopes(loop)).flat() : [];
      return [...new Set([...scopes, ...attached])].filter((map) => !maps.includes(map));
    },
  };
}
