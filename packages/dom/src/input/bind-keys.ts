import type { Keys } from "@keybook/core";
import type { CommandTarget } from "@keybook/keymap";
import { type BoundMaps, type DispatchOptions, type Handlers, keyDispatcher } from "@keybook/keymap/internal";
import { detectPlatform } from "./platform.js";
import { mayTake } from "./rules.js";
import { type KeyScope, listen, openScope, type ScopeOptions } from "./scope.js";

/**
 * Runs a command. `event.repeat` says whether the key is held down, and `match.binding.args` is the binding's
 * data. Returning `false` declines the key: it goes to the next binding, the scope around, or the browser.
 */
export type KeyHandler<Command extends string = string> = (
  event: KeyboardEvent,
  match: CommandTarget<Command> & { readonly keys: Keys },
) => unknown;

export interface BindOptions extends ScopeOptions, DispatchOptions {}

/**
 * `bindKeys` without the listener, for a framework that delivers events itself. Call `handle` from its keydown
 * handler, and `reset` when the element goes away.
 */
export function keyScope<Command extends string, Declared extends string = never, Table = never>(
  maps: BoundMaps<Command, Declared>,
  handlers: Handlers<KeyboardEvent, Command, Declared, Table>,
  options: BindOptions = {},
): KeyScope {
  const settings = { ...options, platform: options.platform ?? detectPlatform() };
  const dispatcher = keyDispatcher<KeyboardEvent, Command>(maps, handlers, {
    ...settings,
    onPending(keys) {
      // The timeout ends a sequence without a key.
      if (!keys[0]) scope.reset();
      options.onPending?.(keys);
    },
  });
  const scope = openScope(settings, {
    reset: dispatcher.reset,
    read: (event, candidates, earlier, first) =>
      dispatcher.read(event, candidates, earlier, (own) => mayTake(first, settings, own)),
  });
  return scope;
}

/**
 * Runs `handlers` for the keys that `maps` bind, while the focus is inside `target`. Of nested targets the
 * innermost wins, and of two calls for one target the earlier. Only a key that ran a handler or is a prefix has
 * its default prevented. `maps` may be a function, which is asked at each press. Every command that the maps were
 * made with needs a handler.
 * @returns a function that removes every listener.
 */
export function bindKeys<Command extends string, Declared extends string = never, Table = never>(
  target: EventTarget,
  maps: BoundMaps<Command, Declared>,
  handlers: Handlers<KeyboardEvent, Command, Declared, Table>,
  options: BindOptions = {},
): () => void {
  return listen(target, keyScope<Command, Declared, Table>(maps, handlers, options), options.exclusive);
}
