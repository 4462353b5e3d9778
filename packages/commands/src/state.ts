import type { Key, KeyEvent, Keys } from "@keybook/core";
import type { Keymap, KeyReader } from "@keybook/keymap";
import type { Argument, CommandContext, CommandDefinition, PrefixArgument } from "./command.js";
import type {
  EditOptions,
  FeedOptions,
  LoopMaps,
  LoopOptions,
  MacroOptions,
  TransientOptions,
} from "./options.js";
import type { Action, CommandLoop, HistoryEntry, LoopHooks, Macro, MacroResult, Message } from "./types.js";

/** A press or an action, on its way to be read. */
export interface Input extends FeedOptions {
  readonly event?: KeyEvent;
  readonly action?: Action;
  readonly macro?: Keys;
  readonly source: "user" | "macro" | "unread";
  readonly quits?: boolean;
  /** Set when it turns out not to be the loop's. */
  ignored?: boolean;
}

/** The maps and commands of whatever had the focus. */
export type Focus = Pick<FeedOptions, "scopes" | "commands">;

/** What the top level and each recursive edit remember of their last command. */
export interface Level {
  lastCommand?: string | undefined;
  lastAction?: CommandLoop["lastAction"];
}

export interface Running {
  readonly type: "command";
  readonly context: CommandContext;
  readonly controller: AbortController;
  /** Shared by a command that the loop ran and those that it calls. */
  readonly turn: Turn;
  prompted?: boolean;
  /** Whether a prompt or a read of its own has ended. */
  resumed?: boolean;
  secret?: boolean;
}

/** One go round the loop. */
export interface Turn {
  name: string | undefined;
  action?: CommandLoop["lastAction"];
  readonly keys: Keys;
  /** How long the recording was before these keys. */
  readonly mark: number;
  /** What the host said of the key that began it. The commands and macros that it runs have the same. */
  readonly focus?: Focus | undefined;
  setPrefix?: boolean;
  declined?: boolean;
}

export interface Editing extends Level {
  readonly type: "edit";
  readonly options: EditOptions;
  abort(reason: unknown): void;
}

export interface Reading {
  readonly type: "read";
  readonly prompt: string | undefined;
  pending?: Keys;
  take(event: KeyEvent, input: Input): void;
  abort(reason: unknown): void;
}

export interface Playing extends MacroOptions {
  readonly type: "macro";
  readonly steps: Macro;
  readonly focus: Focus | undefined;
  index: number;
  remaining: number;
  finish(result: MacroResult): void;
}

/** The last of these decides what happens to input: it waits, is read, or is looked up. */
export type Activity = Running | Editing | Reading | Playing;

export interface Transient extends TransientOptions {
  readonly map: Keymap;
  timer?: unknown;
}

export interface State {
  readonly loop: CommandLoop;
  readonly options: LoopOptions;
  readonly reader: KeyReader;
  readonly quitKeys: Keys;
  /** Each name's definitions, the one in force last. */
  readonly commands: Map<string, { readonly definition: CommandDefinition }[]>;
  readonly codes: Map<string, (prompt: string) => Argument>;
  readonly disabled: Map<string, boolean | string>;
  readonly hooks: Map<keyof LoopHooks, Set<(value: never) => void>>;
  readonly presetMaps: readonly Keymap[];
  readonly stack: Activity[];
  readonly base: Level;
  /** Uses up what input it can, and then tells subscribers. Call it after any change. */
  pump(): void;
  maps: LoopMaps;
  added: Keymap[];
  transients: Transient[];
  /** The scopes of the event that is being looked up. */
  scopes?: FeedOptions["scopes"];
  queue: Input[];
  unread: Input[];
  prefix?: PrefixArgument | undefined;
  prefixKeys: Keys;
  prefixPrompt?: string | undefined;
  prefixTimer?: unknown;
  message?: Message | undefined;
  recent: Key[];
  history: readonly HistoryEntry[];
  recording?: (Key | Action)[] | undefined;
  /** How long the recording was before the unfinished sequence and its prefix argument. */
  mark?: number | undefined;
  /** A timer that holds input back while whoever awaited a prompt wakes up, and perhaps prompts again. */
  hold?: unknown;
  /** A timer that gives the host a turn during a long macro. */
  pause?: unknown;
  inhibited: number;
  quitPending?: boolean;
  readonly localQuits: Set<() => void>;
}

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
