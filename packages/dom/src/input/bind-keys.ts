import type { Keys } from "@keybook/core";
import { type CommandTarget, type Keymap, keyReader, type ReaderOptions } from "@keybook/keymap";
import { detectPlatform } from "./platform.js";
import { listen, type ScopeOptions, UNUSED, USED } from "./scope.js";

/**
 * Runs a command. `event.repeat` says whether the key is held down, and `match.binding.args` is the binding's
 * data. Returning `false` declines the key: it goes to the next binding, the scope around, or the browser.
 */
export type KeyHandler<Command extends string = string> = (
  event: KeyboardEvent,
  match: CommandTarget<Command> & { readonly keys: Keys },
) => unknown;

export interface BindOptions extends ScopeOptions, Omit<ReaderOptions, "timeout"> {
  /** Told the keys of an unfinished sequence as it grows, and no keys when it ends. */
  readonly onPending?: (keys: Keys) => void;
}

/** `Keymaps`, with the commands that they were made with. */
type Maps<Command extends string, Declared extends string> =
  Keymap<Command, Declared> | readonly Keymap<Command, Declared>[];

/**
 * Runs `handlers` for the keys that `maps` bind, while the focus is inside `target`. Of nested targets the
 * innermost wins. Only a key that ran a handler or is a prefix has its default prevented. `maps` may be a
 * function, which is asked at each press. Every command that the maps were made with needs a handler.
 * @returns a function that removes every listener.
 */
export function bindKeys<Command extends string, Declared extends string = never>(
  target: EventTarget,
  maps: Maps<Command, Declared> | (() => Maps<Command, Declared>),
  handlers: NoInfer<Record<Command, KeyHandler<Command>> & Record<Declared, KeyHandler<Command>>>,
  options: BindOptions = {},
): () => void {
  const settings = { ...options, platform: options.platform ?? detectPlatform() };
  const reader = keyReader<Command>(maps, settings);

  return listen(
    target,
    settings,
    (candidates, event, claim) => {
      let result = reader.feed(candidates);
      for (; !claim && "binding" in result; result = reader.decline()) {
        // Macros need a command loop.
        if (result.type !== "command") continue;
        const handler = handlers[result.command];
        if (handler && handler(event, result) !== false) return USED;
      }
      if (result.type === "pending" && (!claim || claim === result.keys.length)) {
        options.onPending?.(result.keys);
        return result.keys.length;
      }
      reader.reset();
      return UNUSED;
    },
    () => {
      reader.reset();
      options.onPending?.([]);
    },
  );
}
