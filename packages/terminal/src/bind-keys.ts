import { eventModifiers, type KeyEvent, type Keys } from "@keybook/core";
import { type CommandTarget, keyBinding } from "@keybook/keymap";
import {
  type BoundMaps,
  type Claim,
  type Dispatcher,
  type DispatchOptions,
  type Handlers,
  keyDispatcher,
  UNUSED,
} from "@keybook/keymap/internal";
import type { TerminalInput } from "./input/stream.js";
import { obeyJobKey } from "./job-keys.js";
import { connect, type Terminal, type TerminalOptions } from "./terminal.js";

/**
 * Runs a command. `match.binding.args` is the binding's data. Returning `false` declines the key: it goes to
 * the next binding, or to an earlier call of `bindKeys`.
 */
export type KeyHandler<Command extends string = string> = (
  event: KeyEvent,
  match: CommandTarget<Command> & { readonly keys: Keys },
) => unknown;

/** Of several calls on one stream, the first sets the terminal's options. */
export interface BindOptions extends Omit<TerminalOptions, "input">, DispatchOptions {
  /** Given pasted text, which never reaches a keymap. */
  readonly onPaste?: (text: string) => void;
}

interface Scope {
  readonly options: BindOptions;
  readonly isPending: () => boolean;
  read(event: KeyEvent, earlier: Claim): Claim;
}

const groups = new WeakMap<object, { readonly scopes: Scope[]; close(): void }>();

const isButtonDown = (event: KeyEvent): boolean => eventModifiers(event).includes("down");

/** Offers a key to each scope in turn, and says whether one of them took it. */
function offer(scopes: readonly Scope[], event: KeyEvent): boolean {
  let claim = UNUSED;
  const ask = (scope: Scope): void => {
    const own = scope.read(event, claim);
    if (own.type !== "unused") claim = own;
  };
  // A sequence that has begun comes first. If the key continues none, it counts by itself.
  const waiting = scopes.filter((scope) => scope.isPending());
  waiting.forEach(ask);
  if (waiting.length > 0 && (claim.type !== "unused" || isButtonDown(event))) return true;
  [...scopes].forEach(ask);
  return claim.type !== "unused";
}

function join(target: Terminal | TerminalInput, scope: Scope): () => void {
  let group = groups.get(target);
  if (!group) {
    const isOwn = !("listen" in target);
    const terminal = isOwn ? connect({ ...scope.options, input: target }) : target;
    const scopes: Scope[] = [];
    const unlisten = terminal.listen((event) => {
      if (event.type === "paste")
        scopes.find(({ options }) => options.onPaste)?.options.onPaste?.(event.text);
      else if (event.type === "key" && !offer(scopes, event) && isOwn && target.isTTY)
        obeyJobKey(terminal, event);
    });
    group = { scopes, close: isOwn ? terminal.close : unlisten };
    groups.set(target, group);
  }
  const { scopes, close } = group;
  scopes.unshift(scope);
  return () => {
    if (!scopes.includes(scope)) return;
    scopes.splice(scopes.indexOf(scope), 1);
    if (scopes.length) return;
    groups.delete(target);
    close();
  };
}

/**
 * Runs `handlers` for the keys that `maps` bind. The target is an open terminal, or a stream such as
 * `process.stdin`, which is then put in raw mode; there `C-c` and `C-z`, unless bound, still interrupt and
 * suspend, or are left to readline or Ink if that reads the stream too.
 * Of several calls on one target the latest wins. `maps` may be a function, asked at each press.
 * @returns a function that stops listening, and leaves a stream as it was found.
 */
export function bindKeys<Command extends string, Declared extends string = never, Table = never>(
  target: Terminal | TerminalInput,
  maps: BoundMaps<Command, Declared>,
  handlers: Handlers<KeyEvent, Command, Declared, Table>,
  options: BindOptions = {},
): () => void {
  let pending: Keys = [];
  const { onPending } = options;
  const dispatcher: Dispatcher<KeyEvent> = keyDispatcher<KeyEvent, Command>(maps, handlers, {
    ...options,
    // The sequence ends first, so that its echo is cleared before the handler writes.
    beforeHandler: () => dispatcher.reset(),
    onPending(keys) {
      pending = keys;
      onPending?.(keys);
    },
  });

  function continuesSequence({ candidates }: KeyEvent): boolean {
    const current = typeof maps === "function" ? maps() : maps;
    return candidates.some((key) => keyBinding(current, [...pending, key], options).type !== "unbound");
  }

  function read(event: KeyEvent, earlier: Claim): Claim {
    // A click begins with a press, which must not break the sequence that the click is to end.
    if (isButtonDown(event) && !continuesSequence(event)) return UNUSED;
    let claim = UNUSED;
    try {
      claim = dispatcher.read(event, event.candidates, earlier);
      return claim;
    } finally {
      if (claim.type !== "prefix") dispatcher.reset();
    }
  }

  const leave = join(target, { options, read, isPending: () => pending.length > 0 });
  return () => {
    dispatcher.reset();
    leave();
  };
}
