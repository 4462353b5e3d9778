import type { Keys, Notation, NotationName } from "@keybook/core";
import type {
  ActiveMaps,
  Binding,
  Definition,
  Keymaps,
  KeySequence,
  ReaderOptions,
  TranslationOptions,
} from "@keybook/keymap";
import type { CommandContext, Commands, InteractiveCodes, PrefixArgument } from "./command.js";
import type { Message } from "./types.js";

/** The global maps, or maps by layer, or a function that is asked for either at each key. */
export type LoopMaps = Keymaps | ActiveMaps | (() => Keymaps | ActiveMaps);

/** A set of conventions. Its commands and bindings go beneath the application's. */
export interface Preset extends Pick<LoopOptions, "commands" | "escapeAsMeta" | "shiftTranslation"> {
  readonly bindings?: Readonly<Record<string, Definition>>;
}

/** How a loop is set up. Its `timeout` forgets an unfinished sequence by the clock. */
export interface LoopOptions extends ReaderOptions {
  readonly preset?: Preset | readonly Preset[];
  /** One named `undefined` is run for keys that are not bound, and `insert-text` for pasted text. */
  readonly commands?: Commands;
  readonly maps?: LoopMaps;
  /** Letters for `interactive` strings, beside `c e i k K p P`. */
  readonly codes?: InteractiveCodes;
  /** How keys are written in messages and help. Default: `emacs`. */
  readonly notation?: NotationName | Notation;
  /** Keys that quit when there is something to quit. Default: `C-g`, and Escape unless it is Meta. */
  readonly quitKeys?: KeySequence;
  /** Events whose commands run at once, even while the loop is busy, and disturb nothing. */
  readonly special?: Keymaps;
  /** Keys to read as other keys: see `withTranslations`. */
  readonly translations?: Pick<TranslationOptions, "always" | "fallback">;
  /** Says whether to run a disabled command this time. Default: it fails with a `UserError`. */
  readonly onDisabled?: (context: CommandContext) => boolean | PromiseLike<boolean>;
}

/** What a host knows about one event. */
export interface FeedOptions {
  /** Maps for this event, innermost first, over the loop's own. Each tries every candidate before the next. */
  readonly scopes?: readonly Keymaps[];
  /** Commands for this event, over the loop's own. */
  readonly commands?: Commands;
  /**
   * For a host with its own use for keys, as a page has. A lone unbound key is then not called undefined,
   * and is not queued behind a running command, unless it follows a queued prefix or a queued command that has a
   * prompt among its arguments. Default: `false`.
   */
  readonly onlyIfBound?: boolean;
  /** Says which bindings may take this event. Those that it refuses are as if absent. Default: all may. */
  readonly accepts?: ((binding: Binding) => boolean) | undefined;
}

/** What a program passes to a command that it calls. */
export interface CallOptions {
  readonly prefix?: PrefixArgument | undefined;
  /** The context's `args`. */
  readonly args?: unknown;
  /** The context's `keys`. Default: those of the command that is running. */
  readonly keys?: Keys | undefined;
  /** The parameters' values, as the history has them. Only `fresh` arguments are then read. */
  readonly values?: readonly unknown[];
  /** Puts the call in the command history even if it prompts for nothing. Default: `false`. */
  readonly record?: boolean;
}

/** How long a transient map lasts. */
export interface TransientOptions {
  /** `true` keeps the map while its own keys are typed; a function is asked before each command. */
  readonly keep?: boolean | (() => boolean);
  readonly onExit?: () => void;
  /** Milliseconds without a command after which it ends. Default: never. */
  readonly timeout?: number;
}

/** How to wait for an event. */
export interface ReadOptions {
  readonly prompt?: string;
  /** In milliseconds. Default: never. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
  /** Reads a quit key like any other. Default: `false`, except inside `inhibitQuit`. */
  readonly inhibitQuit?: boolean;
}

/** What is different inside a recursive edit. */
export interface EditOptions {
  /** In place of the local, minor and overriding maps. Default: those stay. */
  readonly maps?: Keymaps;
  /** Whether the global maps and the host's scopes are out of force too. Default: `false`. */
  readonly exclusive?: boolean;
  /** Over the loop's own, while this is the innermost edit. */
  readonly commands?: Commands;
  /** Keeps what is typed out of recent keys, macros and the command history. A macro waits for the user. */
  readonly secret?: boolean;
  /** Aborts the edit. */
  readonly signal?: AbortSignal;
  /** Takes messages in place of the echo area. Each key starts by giving it `undefined`. */
  readonly onMessage?: (message: Message | undefined) => void;
  /** Called as soon as the edit ends, for any reason. */
  readonly onExit?: () => void;
}

/** How often to run a macro. */
export interface MacroOptions {
  /** How many times; 0 is until an error or a quit. Default: 1. */
  readonly count?: number;
  /** Asked before each time. The macro ends when it says `false`. */
  readonly loopFunction?: () => boolean;
}
