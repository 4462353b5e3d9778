import { eventModifiers, type KeyEvent, type Keys } from "@keybook/core";
import { type CommandTarget, type Keymaps, keyReader, type ReaderOptions } from "@keybook/keymap";
import type { TerminalInput } from "./input/lease.js";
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
export interface BindOptions extends Omit<TerminalOptions, "input">, ReaderOptions {
  /** Told the keys of an unfinished sequence as it grows, and no keys when it ends. */
  readonly onPending?: (keys: Keys) => void;
  /** Given pasted text, which never reaches a keymap. */
  readonly onPaste?: (text: string) => void;
}

interface Scope {
  readonly options: BindOptions;
  readonly isPending: () => boolean;
  /** Says whether it used the key. With `onlyPrefix` it runs nothing. */
  read(event: KeyEvent, onlyPrefix: boolean): boolean;
}

const groups = new WeakMap<object, { readonly scopes: Scope[]; close(): void }>();

function offer(scopes: readonly Scope[], event: KeyEvent): boolean {
  // Scopes may share a prefix, so each of them follows it. A sequence that has begun comes first.
  const waiting = scopes.filter((scope) => scope.isPending());
  let isUsed = false;
  for (const scope of waiting) isUsed = scope.read(event, isUsed) || isUsed;
  if (waiting.length && (isUsed || eventModifiers(event).includes("down"))) return true;
  for (const scope of [...scopes]) isUsed = scope.read(event, isUsed) || isUsed;
  return isUsed;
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
 * suspend. Of several calls on one target the latest wins. `maps` may be a function, asked at each press.
 * @returns a function that stops listening, and restores a stream.
 */
export function bindKeys<Command extends string>(
  target: Terminal | TerminalInput,
  maps: Keymaps<Command> | (() => Keymaps<Command>),
  handlers: Readonly<Record<NoInfer<Command>, KeyHandler<NoInfer<Command>>>>,
  options: BindOptions = {},
): () => void {
  const reader = keyReader(maps, options);

  function read(event: KeyEvent, onlyPrefix: boolean): boolean {
    const before = reader.pending;
    let result = reader.feed(event);
    if (result.type === "unbound" && eventModifiers(event).includes("down")) {
      // A click begins with a press, which must not break the sequence that the click is to end.
      for (const key of before) reader.feed([key]);
      return false;
    }
    if (before.length && result.type !== "pending") options.onPending?.([]);
    for (; "binding" in result && !onlyPrefix; result = reader.decline()) {
      // Macros need a command loop.
      if (result.type !== "command" || !Object.hasOwn(handlers, result.command)) continue;
      if (handlers[result.command](event, result) !== false) return true;
    }
    if (result.type === "pending") options.onPending?.(result.keys);
    return result.type === "pending";
  }

  return join(target, { options, read, isPending: () => reader.pending.length > 0 });
}
