import type { Key, KeyEvent, Keys } from "@keybook/core";
import type { Keymap, Keymaps, KeySequence, ReadResult } from "@keybook/keymap";
import type {
  Argument,
  Command,
  CommandContext,
  CommandDefinition,
  Commands,
  InteractiveCodes,
  PrefixArgument,
} from "./command.js";
import type {
  CallOptions,
  EditOptions,
  FeedOptions,
  LoopMaps,
  LoopOptions,
  MacroOptions,
  ReadOptions,
  TransientOptions,
} from "./options.js";

/** A command to run with no key, as a menu item has. */
export interface Action {
  readonly command: string;
  readonly args?: unknown;
}

/** Keys, and the actions that were taken between them: menu choices, clicks on candidates, pastes. */
export type Macro = readonly (Key | Action)[];

/** Why a macro ended. An error has already been reported. */
export type MacroResult =
  { readonly type: "done" | "quit" } | { readonly type: "error"; readonly error: unknown };

/** Plain text for the echo area or a prompt. */
export interface Message {
  readonly type: "message" | "error";
  readonly text: string;
}

/** A past call. Pass its `values` to `commandExecute` to repeat it. */
export interface HistoryEntry {
  readonly command: string;
  readonly values: readonly unknown[];
}

/** A loop's state, for a display. A field that has not changed is the same object as before. */
export interface LoopSnapshot {
  /** The keys of the unfinished sequence. */
  readonly pending: Keys;
  readonly prefix: PrefixArgument | undefined;
  /** The keys that made the prefix argument, to echo before `pending`. */
  readonly prefixKeys: Keys;
  /** The prompt of a read, of the pending prefix map, or of a transient map. */
  readonly prompt: string | undefined;
  /** The echo area. The next key clears it. */
  readonly message: Message | undefined;
  /** Whether the next key is awaited: by a prefix, a prefix argument, a read or a prompt. */
  readonly waiting: boolean;
  /** Whether `readEvent` or `readKeySequence` is waiting. */
  readonly reading: boolean;
  /** Whether an asynchronous command or a macro is running, so that keys are queued. */
  readonly busy: boolean;
  readonly recording: boolean;
  readonly executingMacro: boolean;
  /** How many recursive edits, such as prompts, are open. */
  readonly depth: number;
  /** The active maps, the one that wins first. */
  readonly maps: readonly Keymap[];
  /** Those of `maps` that are transient. */
  readonly transient: readonly Keymap[];
  /** How keys are to be shown. */
  readonly notation: LoopOptions["notation"];
}

/** What listeners are given. One that throws is reported, and the loop goes on. */
export interface LoopHooks {
  preCommand: CommandContext;
  /** After a command has ended, whether or not it failed. */
  postCommand: CommandContext;
  /** What a command or a listener threw, unless it is a `Quit` or a `UserError`. */
  error: unknown;
  /** The name of a command that was defined or removed. */
  commandChange: string;
  /** What `setDisabled` was given. */
  disabledChange: { readonly command: string; readonly disabled: boolean | string };
}

/** A nested command loop. */
export interface RecursiveEdit<Value> {
  readonly result: Promise<Value>;
  exit(value: Value): void;
  /** Rejects `result`, by default with a `Quit`. */
  abort(reason?: unknown): void;
}

/** Reads keys and runs commands. Every method can be used unbound. */
export interface CommandLoop {
  /** As given, over those of the presets. Pass them to keymap functions as their lookup options. */
  readonly options: LoopOptions;
  subscribe(listener: () => void): () => void;
  getSnapshot(): LoopSnapshot;
  /** Listens until the function that it returns is called. */
  on<Hook extends keyof LoopHooks>(hook: Hook, listener: (value: LoopHooks[Hook]) => void): () => void;

  /**
   * Takes one press. A synchronous command has run by the time it returns; while the loop is busy the key
   * is queued. It returns `false` if the key is not the loop's, and the host should do what it usually does.
   */
  feed(event: KeyEvent | Key, options?: FeedOptions): boolean;
  /** Feeds keys in Emacs notation, where a word is its letters, and then waits as `idle` does. */
  type(keys: KeySequence): Promise<void>;
  /**
   * Feeds keys written as in a keymap, such as `Ctrl+S`, `Mod+K Enter` or `C-x C-f`, and then waits as `idle` does.
   * It rejects with a `KeySyntaxError`, and feeds nothing, if the text is not keys.
   */
  press(keys: KeySequence): Promise<void>;
  /** Runs a menu item, or any command, in turn as if its key had been typed. Macros record it. */
  runAction(action: Partial<Action> & { readonly macro?: Keys }): void;
  /** Gives pasted text to the command `insert-text`, past all keymaps. `false` if the loop is idle and has none. */
  insertText(text: string): boolean;
  /** Puts events back, to be read before any other input. They are not recorded again. */
  unreadEvents(events: readonly (KeyEvent | Key)[]): void;
  /** Resolves when all input is used up and the loop is waiting for more. */
  idle(): Promise<void>;

  /** The maps in force now, the one that wins first. */
  activeMaps(): Keymap[];
  /** Replaces the `maps` option. */
  setMaps(maps: LoopMaps): void;
  /** Replaces the `notation` option, which messages and displays follow. */
  setNotation(notation: LoopOptions["notation"]): void;
  /** Puts a map over the global ones, until the function that it returns is called. */
  addKeymap(map: Keymap): () => void;
  /** Puts a map over all others for the next command. The function that it returns ends it early. */
  setTransientMap(map: Keymap, options?: TransientOptions): () => void;
  /** Sets the next command's argument. The running command then does not count as the last command. */
  setPrefixArgument(prefix: PrefixArgument | undefined): void;

  /** Adds commands over any of the same name, until the function that it returns is called. */
  defineCommands(commands: Commands): () => void;
  /** Adds letters for `interactive` strings. */
  defineCodes(codes: InteractiveCodes): void;
  /** The command of that name, looking first among those of the open prompt. */
  getCommand(name: string): Command | undefined;
  /** The names of all defined commands, in order of definition. */
  commandNames(): string[];
  /** Enables or disables a command, whatever its definition says. */
  setDisabled(name: string, disabled: boolean | string): void;
  /** A command's parameters, with letter codes spelled out. `undefined` if there is no such command. */
  interactiveForm(command: string | CommandDefinition): readonly Argument[] | undefined;
  /** Reads a command's arguments and calls it, at once. No hook runs, and a failure is the caller's. */
  callInteractively(command: string | CommandDefinition, options?: CallOptions): Promise<unknown>;
  /** `callInteractively`, but it respects `disabled`, and the command becomes `thisCommand`. */
  commandExecute(command: string | CommandDefinition, options?: CallOptions): Promise<unknown>;

  /** The running command. Set it to choose what the next command sees as `lastCommand`. */
  thisCommand: string | undefined;
  /** The command before this one. Each prompt has its own. */
  readonly lastCommand: string | undefined;
  /** The last command as it was run, for repeating it. */
  readonly lastAction: (Action & Pick<CallOptions, "prefix" | "keys">) | undefined;
  /** The keys that ran this command, with those of its prefix argument. */
  thisCommandKeys(): Keys;
  /** The last 300 keys typed, oldest first, but none of a password's. */
  recentKeys(): Keys;
  clearRecentKeys(): void;
  /** The last 100 commands that prompted for arguments or were run with `record`, newest first. */
  commandHistory(): readonly HistoryEntry[];

  /** Shows text in the echo area, or in the open prompt. `undefined` clears it. */
  message(text: string | undefined): void;
  /** Shows an error and tells the `error` hook, as when a command fails. */
  reportError(error: unknown): void;
  /** The next event, or `undefined` after the timeout. A quit key rejects it with `Quit`. */
  readEvent(options?: ReadOptions): Promise<KeyEvent | undefined>;
  /** The next whole sequence and its binding, which is not run. A quit key is read like any other. */
  readKeySequence(
    options?: Pick<ReadOptions, "prompt" | "signal"> & { readonly maps?: Keymaps },
  ): Promise<ReadResult>;
  /** Runs commands from other maps until it is exited, while the command that called it waits. */
  recursiveEdit<Value = void>(options?: EditOptions): RecursiveEdit<Value>;

  /**
   * Cancels the innermost thing: a running command or macro, a read, a prefix, a prompt, a transient map, or
   * a recording. `false` if there was nothing.
   */
  quit(): boolean;
  /** Forgets an unfinished sequence and the prefix argument, as when the focus is lost. */
  reset(): void;
  /** Puts off quitting a command until `body` has ended, and then rejects with `Quit` if the user did. */
  inhibitQuit<Value>(body: () => Value | PromiseLike<Value>): Promise<Value>;
  /** Lets a quit end `body` at once, giving `undefined`, even inside `inhibitQuit`. The quit still stands. */
  withLocalQuit<Value>(body: (signal: AbortSignal) => Value | PromiseLike<Value>): Promise<Value | undefined>;

  /** The macro that was recorded last. */
  lastKbdMacro: Macro | undefined;
  /** Starts recording, after the last macro's keys if `append`. @throws {UserError} if it already is. */
  startKbdMacro(options?: { readonly append?: boolean }): void;
  /** Stops recording, leaving out the keys of the running command. @throws {UserError} if it is not. */
  endKbdMacro(): Macro;
  /** Types a macro. It stops at an error or a quit, and lets the host run every few milliseconds. */
  executeKbdMacro(macro: Macro, options?: MacroOptions): Promise<MacroResult>;
}
