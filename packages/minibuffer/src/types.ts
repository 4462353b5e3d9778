import type { CommandLoop, Commands, Message, TextStorage } from "@keybook/commands";
import type { CompletionOptions, CompletionRow, CompletionSettings } from "@keybook/completion";
import type { Key, Keys } from "@keybook/core";
import type { Keymap } from "@keybook/keymap";
import type { History, HistoryOptions } from "./history.js";
import type { MinibufferMaps } from "./maps.js";
import type { Session } from "./prompt.js";

/** A candidate as it is shown. `ranges` are the parts of `label` that matched. */
export interface CandidateRow extends CompletionRow {
  /** Its place in the whole list, for `select` and `choose`. */
  readonly index: number;
  /** The keys that do the same, if it is a command. */
  readonly keys: Keys | undefined;
}

/** The candidates that match, ready to draw. */
export interface CandidateList {
  /** In the order to show them. There are at most `limit`, and more as the selection nears the end. */
  readonly rows: readonly CandidateRow[];
  /** The same rows under their titles. */
  readonly groups: readonly { readonly title: string | undefined; readonly rows: readonly CandidateRow[] }[];
  /** How many match, including those that are not in `rows`. */
  readonly total: number;
}

/** An answer that one key gives. */
export interface Choice {
  readonly key: Key;
  readonly label: string;
}

/** An open prompt, for a display. */
export interface PromptSnapshot {
  /** Different for each prompt. */
  readonly id: number;
  /** 1, or more for a prompt that was opened from another. */
  readonly depth: number;
  readonly prompt: string;
  readonly text: string;
  /** The cursor, as a UTF-16 offset in `text`. */
  readonly point: number;
  /** Whether `text` is a password, which must not be shown. */
  readonly hidden: boolean;
  /** What empty text stands for. */
  readonly defaultValue: string | undefined;
  readonly message: Message | undefined;
  /** Whether the list follows the text, as in a palette. */
  readonly live: boolean;
  /** `undefined` while no list is to be shown. */
  readonly completions: CandidateList | undefined;
  /** An index in `completions.rows`. */
  readonly selected: number | undefined;
  /** Whether an asynchronous source has yet to answer for this text. */
  readonly loading: boolean;
  /** For a question that one key answers. It has no text to edit. */
  readonly choices: readonly Choice[] | undefined;
}

/** How to complete. A minibuffer has these for all its prompts, and each prompt may override them. */
export interface CompletionDefaults
  extends CompletionSettings,
    Pick<CompletionOptions, "categories" | "ignoreCase"> {
  /**
   * Keeps a list up to date, with a selected candidate that `RET` takes. It makes the flex style and
   * ignoring case the defaults. Default: `false`.
   */
  readonly live?: boolean | undefined;
  /** How many candidates to list at a time. Default: 100. */
  readonly limit?: number | undefined;
  /** Whether `TAB` lists the candidates when it can add nothing. Default: `true`. */
  readonly autoHelp?: boolean | undefined;
}

/** What holds for all the prompts of a minibuffer. */
export interface MinibufferOptions extends CompletionDefaults {
  /** Default: a new loop. */
  readonly loop?: CommandLoop;
  /** Whether a prompt may be opened from another. Default: `false`. */
  readonly recursive?: boolean;
  /** How many milliseconds a message stays, unless a key clears it first. Default: 2000. */
  readonly messageTimeout?: number;
  /** For the histories that are asked for by name. */
  readonly history?: Pick<HistoryOptions, "length" | "deleteDuplicates">;
  /** Keeps those histories, each under `keybook.history.NAME`. Default: they are not saved. */
  readonly storage?: TextStorage;
}

/** The options that every prompt with text has. */
export interface PromptOptions {
  readonly initial?: string | undefined;
  /** Default: the end of `initial`. */
  readonly point?: number | undefined;
  /** The first is what empty text stands for. `M-n` reaches them all. */
  readonly defaults?: string | readonly string[] | undefined;
  /** A list, the name of one, or `false` for none. Default: the reader's own name. */
  readonly history?: History | string | false | undefined;
  /** Bindings over the prompt's usual ones. */
  readonly map?: Keymap | undefined;
  /** Commands for `map`. */
  readonly commands?: Commands | undefined;
  /** Closes the prompt, which rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Whether it may be opened from another prompt. Default: as the minibuffer says. */
  readonly recursive?: boolean | undefined;
}

/** The state of prompts, for a host to draw. Every method can be used unbound. */
export interface Minibuffer {
  /** Feed keys to this. */
  readonly loop: CommandLoop;
  readonly options: MinibufferOptions;
  readonly maps: MinibufferMaps;
  subscribe(listener: () => void): () => void;
  /** The innermost prompt, if one is open. */
  getSnapshot(): PromptSnapshot | undefined;
  /** The history of that name, made when first asked for. */
  history(name: string): History;
  /** Takes text and point (default: its end) from a native field. A macro records the change. */
  setText(text: string, point?: number): void;
  /** Selects a row of the list. */
  select(index: number): void;
  /** Answers with a row of the list, or with one of the `choices`. */
  choose(index: number): void;
  /** Does what `RET` does. */
  submit(): void;
  /** Closes the innermost prompt, which rejects with `Quit`. */
  cancel(): void;
  /** @internal */
  readonly session: Session;
}
