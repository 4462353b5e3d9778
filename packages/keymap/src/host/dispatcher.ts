import type { Keys } from "@keybook/core";
import { type ReaderOptions, sequenceReader } from "../reader.js";
import type { Accepts } from "../resolve.js";
import type { Keymaps, KeyRules } from "../types.js";
import { type Claim, DISMISSED, UNUSED, USED } from "./claim.js";
import type { Handler } from "./handlers.js";

// Every host has timers, but this package is compiled for none in particular.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

export interface DispatchOptions extends Omit<ReaderOptions, "timeout">, Pick<KeyRules, "repeat"> {
  /** Milliseconds after which an unfinished sequence is dropped. Default: never. */
  readonly timeout?: number;
  /** Told the keys of an unfinished sequence as it grows, and no keys when it ends. */
  readonly onPending?: (keys: Keys) => void;
}

/** One call of `bindKeys`, without its host: the unfinished sequence, and the handlers that it leads to. */
export interface Dispatcher<Event> {
  /**
   * Takes a press, of which the scopes before this one have made `earlier`. `event` is the host's own, for the
   * handler. Unless the result is a prefix, call `reset` next, and likewise if a handler throws.
   */
  read(event: Event, candidates: Keys, earlier: Claim, accepts?: Accepts): Claim;
  /** Ends the unfinished sequence. */
  reset(): void;
}

export function keyDispatcher<Event extends { readonly repeat?: boolean }, Command extends string>(
  maps: Keymaps<Command> | (() => Keymaps<Command>),
  handlers: Readonly<Record<string, Handler<Event, Command>>>,
  options: DispatchOptions & { readonly beforeHandler?: () => void },
): Dispatcher<Event> {
  const reader = sequenceReader(maps, options);
  let pending: Keys = [];
  let timer: unknown;

  function setPending(keys: Keys): void {
    clearTimeout(timer);
    pending = keys;
    options.onPending?.(keys);
  }

  function reset(): void {
    reader.reset();
    if (pending[0]) setPending([]);
  }

  function read(event: Event, candidates: Keys, earlier: Claim, accepts?: Accepts): Claim {
    // What repeats after a prefix is the prefix key, still held: `d` held down is not `d d`.
    if (event.repeat && pending[0]) return { type: "prefix", length: pending.length };
    const isFree = earlier === UNUSED || (earlier === DISMISSED && pending[0]);
    let result = reader.feed(candidates, accepts);
    for (; isFree && "binding" in result; result = reader.decline()) {
      // Macros need a command loop.
      if (result.type !== "command") continue;
      const handler = handlers[result.command];
      // A class's methods count, but not what every object inherits: a command may be called `toString`.
      if (!handler || handler === ({} as typeof handlers)[result.command]) continue;
      if (event.repeat && (result.binding.repeat ?? options.repeat) === false) return USED;
      options.beforeHandler?.();
      if (handler.call(handlers, event, result) !== false) return USED;
    }
    if (result.type !== "pending")
      return isFree && pending[0] && candidates[0] === "<escape>" ? DISMISSED : UNUSED;
    const { length } = result.keys;
    if (!isFree && !(earlier.type === "prefix" && earlier.length === length)) return UNUSED;
    // A prefix that a repeat began would be there to surprise the next press.
    if (event.repeat) return USED;
    setPending(result.keys);
    // Hosts take a wait that is too long for 32 bits, `Infinity` among them, to be no wait.
    if (options.timeout && options.timeout < 2 ** 31) timer = setTimeout(reset, options.timeout);
    return { type: "prefix", length };
  }

  return { read, reset };
}
