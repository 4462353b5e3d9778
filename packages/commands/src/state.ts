// How the loop works.
//
// A host feeds presses and actions into a queue. The *pump* (pump.ts) takes them out one at a time, for as long as
// nothing is in the way, and then tells subscribers. It runs after every change, so a synchronous command ends
// inside its key event. *Dispatch* (dispatch.ts) looks a press up, and when a sequence is whole starts a *turn*: it
// uses up the prefix argument and calls the command (call.ts).
//
// Emacs nests its loops on the call stack, where a prompt simply blocks. JavaScript cannot block, so the nesting
// is kept in `stack`, as *activities* (activity.ts). The one on top decides what becomes of the next input:
//
//   nothing, or an edit    it is looked up in the maps
//   a command              it waits in the queue; only a quit key goes ahead (quit.ts)
//   a read                 it is given to the reader as it is (reading.ts)
//   a macro                it waits, while the macro's steps are looked up (macros.ts)
//
// So while Tab completes in the prompt of a command that a macro ran, the stack is: macro, command, edit, command.
//
// All modules share one `State`. Its fields are grouped below by the module that owns them.
import type { Key, Keys } from "@keybook/core";
import type { Keymap, KeyReader } from "@keybook/keymap";
import type { Activity, Focus, Input, Level } from "./activity.js";
import type { Argument, CommandDefinition, PrefixArgument } from "./command.js";
import type { FeedOptions, LoopMaps, LoopOptions, TransientOptions } from "./options.js";
import type { Action, CommandLoop, HistoryEntry, LoopHooks, Message } from "./types.js";

/** What the application has set up. Only loop.ts changes it. */
interface Setup {
  readonly loop: CommandLoop;
  readonly options: LoopOptions;
  readonly quitKeys: Keys;
  /** Each name's definitions, the one in force last. */
  readonly commands: Map<string, { readonly definition: CommandDefinition }[]>;
  readonly codes: Map<string, (prompt: string) => Argument>;
  readonly disabled: Map<string, boolean | string>;
  readonly hooks: Map<keyof LoopHooks, Set<(value: never) => void>>;
}

export interface Transient extends TransientOptions {
  readonly map: Keymap;
  timer?: unknown;
}

/** Where keys are looked up, from the maps that win to those that lose. maps.ts puts them together. */
interface Maps {
  transients: Transient[];
  /** The scopes of the event that is being looked up, and only while it is. */
  scopes?: FeedOptions["scopes"];
  /** From `addKeymap`. They go over the global ones of `maps`. */
  added: Keymap[];
  maps: LoopMaps;
  readonly presetMaps: readonly Keymap[];
}

/**
 * Input, and the two timers that keep it back although the stack would let it through. pump.ts obeys them.
 *
 * `hold` bridges the gap between two prompts. A prompt ends at once, but whoever awaited it wakes some microtasks
 * later. Keys typed ahead for the second prompt must not be run as commands in between:
 *
 *   what happens    RET ends a prompt       its caller wakes      the caller prompts again
 *   stack           command (`resumed`)     command               command, edit
 *   hold            set, by reading.ts      still set             released; keys flow
 *
 * If the caller does not prompt again, the hold is released when the `resumed` command ends. If the caller is no
 * command, nobody can tell when it is done, so the timer releases the hold after one task.
 *
 * `pause` keeps a long macro from freezing the host. The pump sets it every few milliseconds, and the timer starts
 * the pump again. In between the host draws, and can deliver a quit key:
 *
 *   steps, steps, steps | pause | steps, steps, steps | pause, C-g | the macro ends
 */
interface Gate {
  /** Uses up what input it can, and then tells subscribers. Call it after any change. */
  pump(): void;
  /** What the host has fed, oldest first. */
  queue: Input[];
  /** What was put back. It is read before a macro's steps, and those before the queue. */
  unread: Input[];
  hold?: unknown;
  pause?: unknown;
}

/** What is going on. call.ts, reading.ts and macros.ts each push and remove their own kind of activity. */
interface Nesting {
  readonly stack: Activity[];
  /** The level outside all recursive edits. */
  readonly base: Level;
}

/** The sequence that is being typed. dispatch.ts builds it up, and quit.ts's `resetPrefix` clears it. */
interface Sequence {
  /** It holds the prefix keys, such as `C-x`. */
  readonly reader: KeyReader;
  /** The prompt of the map that they lead to. */
  prefixPrompt?: string | undefined;
  /** Drops them after the `timeout`. */
  prefixTimer?: unknown;
  /** The prefix argument, which is another thing: the count that `C-u 3` gives the next command. */
  prefix?: PrefixArgument | undefined;
  /** The keys that made that argument. */
  prefixKeys: Keys;
}

/** What is remembered of input. dispatch.ts writes it, call.ts the history, and report.ts the message. */
interface Memory {
  recent: Key[];
  history: readonly HistoryEntry[];
  message?: Message | undefined;
  /** The macro that is being recorded. */
  recording?: (Key | Action)[] | undefined;
  /**
   * Where the unfinished sequence, with its prefix argument, begins in the recording. Keys are recorded as they
   * come, before anybody knows whether they are a mistake. If they are, the recording is cut back to the mark:
   *
   *   recording    C-n  C-n  C-u  3  C-x  q       C-x q is unbound, so C-n C-n remains
   *                          ^ mark
   *
   * When the sequence is whole, its turn takes the mark over, in case the command fails or ends the recording.
   */
  mark?: number | undefined;
}

/** Quitting that has been put off. quit.ts owns it. */
interface Quitting {
  /** How many calls of `inhibitQuit` are open. */
  inhibited: number;
  /** Whether the user quit during them. */
  quitPending?: boolean;
  /** Each ends an open call of `withLocalQuit`. */
  readonly localQuits: Set<() => void>;
}

export interface State extends Setup, Maps, Gate, Nesting, Sequence, Memory, Quitting {}

type Of<Type> = Extract<Activity, { type: Type }>;

export const innermost = <Type extends Activity["type"]>(state: State, type: Type): Of<Type> | undefined =>
  state.stack.findLast((activity): activity is Of<Type> => activity.type === type);

export const levelOf = (state: State): Level => innermost(state, "edit") ?? state.base;

export const isSecret = (activity: Activity): boolean =>
  activity.type === "edit" && !!activity.options.secret;

export const focusOf = (state: State): Focus | undefined => innermost(state, "command")?.turn.focus;

/** Starts a timer, unless the wait is for ever. Hosts would take one too long for 32 bits to be no wait. */
export const after = (milliseconds: number | undefined, callback: () => void): unknown =>
  milliseconds !== undefined && milliseconds < 2 ** 31 ? setTimeout(callback, milliseconds) : undefined;

/** Takes an item out, and says whether it was there. */
export function remove<Item>(items: Item[], item: Item): boolean {
  const index = items.lastIndexOf(item);
  if (index >= 0) items.splice(index, 1);
  return index >= 0;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** Goes on at once if it can, so that a synchronous command stays inside its key event. */
export const andThen = <Value>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => unknown,
): unknown => (isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value));
