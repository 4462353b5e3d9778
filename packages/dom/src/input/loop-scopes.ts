import type { CommandLoop, Commands, FeedOptions } from "@keybook/commands";
import type { Keys } from "@keybook/core";
import { type Keymap, type Keymaps, keyReader, type ReadResult } from "@keybook/keymap";
import { on } from "./on.js";
import type { PageRules } from "./rules.js";
import { fences, type ScopeOptions } from "./scope.js";

export interface LoopScopeOptions extends PageRules, Pick<ScopeOptions, "exclusive"> {
  /** Commands for the keys pressed in this scope, over the loop's own. */
  readonly commands?: Commands;
}

export interface LoopScope extends LoopScopeOptions {
  readonly target: EventTarget;
  readonly loop: CommandLoop;
  readonly maps: Keymaps | (() => Keymaps);
}

const scopesByTarget = new WeakMap<EventTarget, readonly LoopScope[]>();
const scopesByLoop = new WeakMap<CommandLoop, readonly LoopScope[]>();

/** Every scope that a loop has now, wherever the focus is. */
export const allScopes = (loop: CommandLoop): readonly LoopScope[] => scopesByLoop.get(loop) ?? [];

/**
 * Puts `maps` over a loop's own for events inside `target`, which must lie where the loop is attached. Of
 * nested scopes the innermost wins. `maps` may be a function, which is asked at each event.
 * @returns a function that removes the scope.
 */
export function attachScope(
  target: EventTarget,
  loop: CommandLoop,
  maps: Keymaps | (() => Keymaps),
  options: LoopScopeOptions = {},
): () => void {
  const scope: LoopScope = { ...options, target, loop, maps };
  const current = (): readonly LoopScope[] => scopesByTarget.get(target) ?? [];
  scopesByTarget.set(target, [...current(), scope]);
  const stopFence = options.exclusive
    ? on(target, "keydown", (event) => fences.set(event, fences.get(event) ?? target))
    : undefined;
  scopesByLoop.set(loop, [...allScopes(loop), scope]);
  return () => {
    scopesByLoop.set(
      loop,
      allScopes(loop).filter((other) => other !== scope),
    );
    stopFence?.();
    scopesByTarget.set(
      target,
      current().filter((other) => other !== scope),
    );
  };
}

/** The scopes of `loop` that an event passes through, innermost first. */
export const scopesOf = (event: Event, loop: CommandLoop): LoopScope[] =>
  event
    .composedPath()
    .flatMap((target) => scopesByTarget.get(target) ?? [])
    .filter((scope) => scope.loop === loop);

export const mapsOf = (scopes: readonly LoopScope[]): Keymap[][] =>
  scopes.map(({ maps }) => [typeof maps === "function" ? maps() : maps].flat());

export const feedOptions = (scopes: readonly LoopScope[], onlyIfBound: boolean): FeedOptions => ({
  scopes: mapsOf(scopes),
  commands: Object.assign({}, ...scopes.map(({ commands }) => commands).reverse()),
  onlyIfBound,
});

/** What a press would lead to after the loop's pending keys, in the first of `layers` that binds it. */
export function peek(
  loop: CommandLoop,
  layers: readonly Keymaps[],
  candidates: Keys,
  accepts?: FeedOptions["accepts"],
): ReadResult | undefined {
  const { pending } = loop.getSnapshot();
  return layers
    .map((maps) => {
      const reader = keyReader(maps, loop.options);
      for (const key of pending) if (reader.feed([key], accepts).type !== "pending") return undefined;
      return reader.feed(candidates, accepts);
    })
    .find((result) => result && result.type !== "unbound");
}

/** Whether the loop has the first right to the next key. An open prompt has not: its field takes text. */
export function isWaiting(loop: CommandLoop): boolean {
  const { pending, prefixKeys, reading } = loop.getSnapshot();
  return reading || pending.length + prefixKeys.length > 0;
}
