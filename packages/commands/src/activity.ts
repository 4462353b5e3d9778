// What the loop can be in the middle of. `state.ts` has the overview.
import type { KeyEvent, Keys } from "@keybook/core";
import type { CommandContext } from "./command.js";
import type { EditOptions, FeedOptions, MacroOptions } from "./options.js";
import type { Action, CommandLoop, Macro, MacroResult } from "./types.js";

/** A press, an action or a menu item's macro, on its way to be read. */
export interface Input extends FeedOptions {
  readonly event?: KeyEvent;
  readonly action?: Action;
  readonly macro?: Keys;
  /** Only the user's input is recorded, so that nothing is recorded twice. */
  readonly source: "user" | "macro" | "unread";
  /** Whether it is a quit key. */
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

/** One go round the loop: a whole sequence, and all that its command does. */
export interface Turn {
  /** What will be `lastCommand`. The command may change it. */
  name: string | undefined;
  /** What will be `lastAction`. */
  action?: CommandLoop["lastAction"];
  /** The sequence, after the keys of its prefix argument. */
  readonly keys: Keys;
  /** How long the recording was before these keys: see `Memory.mark`. */
  readonly mark: number;
  /** What the host said of the key that began it. The commands and macros that it runs have the same. */
  readonly focus?: Focus | undefined;
  /** Whether the command only set the next one's prefix argument, and so does not count as the last command. */
  setPrefix?: boolean;
  /** Whether the command passed its key on to the binding beneath. */
  declined?: boolean;
}

/** A command that has been called and has not yet ended. */
export interface Running {
  readonly type: "command";
  readonly context: CommandContext;
  readonly controller: AbortController;
  /** Shared by a command that the loop ran and those that it calls. */
  readonly turn: Turn;
  /** Whether it has opened a prompt. If that was for an argument, the call goes into the command history. */
  prompted?: boolean;
  /** Whether a prompt or a read of its own has ended, so that the `hold` is on its account: see `Gate`. */
  resumed?: boolean;
  /** Whether it has asked for a password, which keeps it out of the command history. */
  secret?: boolean;
}

/** A recursive edit: the loop runs other commands, from other maps, while the caller waits. Prompts are these. */
export interface Editing extends Level {
  readonly type: "edit";
  readonly options: EditOptions;
  abort(reason: unknown): void;
}

/** A wait for raw keys, by `readEvent` or `readKeySequence`. */
export interface Reading {
  readonly type: "read";
  readonly prompt: string | undefined;
  /** What `readKeySequence` has so far. */
  pending?: Keys;
  take(event: KeyEvent, input: Input): void;
  abort(reason: unknown): void;
}

/** A macro that is being typed. */
export interface Playing extends MacroOptions {
  readonly type: "macro";
  readonly steps: Macro;
  readonly focus: Focus | undefined;
  /** The next step. */
  index: number;
  /** How many more times it is to start over. */
  remaining: number;
  finish(result: MacroResult): void;
}

export type Activity = Running | Editing | Reading | Playing;
