import type { KeyEvent, Keys } from "@keybook/core";
import type { Condition, LookupOptions } from "@keybook/keymap";
import type { CommandLoop } from "./types.js";

/** `C-u C-u` is `universal` 16, a lone `M--` is `minus` -1, and `M-1 2` is `number` 12. */
export interface PrefixArgument {
  readonly type: "universal" | "minus" | "number";
  readonly value: number;
}

/** How a command came to be run. */
export interface CommandContext {
  readonly loop: CommandLoop;
  /** Empty for a command that was passed as a value and has no name. */
  readonly command: string;
  readonly prefix: PrefixArgument | undefined;
  /** The prefix argument's value. Default: 1. */
  readonly count: number;
  /** The sequence that ran it, as bound. `thisCommandKeys` adds the prefix argument's keys. */
  readonly keys: Keys;
  /** The last event of that sequence. */
  readonly event: KeyEvent | undefined;
  readonly shiftTranslated: boolean;
  /** The `args` of the binding or the menu item. */
  readonly args: unknown;
  /** Aborted, with a `Quit`, when the user quits the command. */
  readonly signal: AbortSignal;
  /** Passes the key on to the binding beneath, or to the host. It counts only in a synchronous command. */
  decline(): void;
}

/** One parameter of a command, and how to get its value when the command is run interactively. */
export interface Argument<Value = unknown> {
  /** What kind of value it is, for help: `count`, `string`, `file`… */
  readonly type: string;
  readonly prompt?: string;
  /** Whether repeating the command from the history reads it again. Default: `false`. */
  readonly fresh?: boolean;
  /** Whether the value is an array that stands for any number of parameters. Default: `false`. */
  readonly spread?: boolean;
  /** `earlier` has the values of the parameters before this one. */
  read(context: CommandContext, earlier: readonly unknown[]): Value | PromiseLike<Value>;
}

/** What letters mean in an `interactive` string. Each is given the prompt that follows it. */
export type InteractiveCodes = Readonly<Record<string, (prompt: string) => Argument>>;

/** What is said of a command besides its function. */
export interface CommandProperties {
  /** Default: the name that it is defined under. */
  readonly name?: string;
  /** What menus and palettes call it. */
  readonly title?: string;
  /** One line, to show beside the title. Default: the first line of `doc`. */
  readonly description?: string;
  /** Other words by which a search finds it. */
  readonly keywords?: readonly string[];
  /** The heading that it has in a palette, in help and in the key editor. */
  readonly section?: string;
  /** An icon's name, for the host to interpret. */
  readonly icon?: string;
  /** While this is false, its keys are passed on, its menu items are grey, and palettes leave it out. Default: `true`. */
  readonly enabled?: Condition;
  /** Its help. The first line should stand alone; `\[command]` is that command's key. */
  readonly doc?: string;
  /** Whether the loop asks `onDisabled` before running it. A string says why. */
  readonly disabled?: boolean | string;
  /** Leaves it out of palettes. Default: `false`. */
  readonly hidden?: boolean;
}

/** A function, with what is said of it and how to get its arguments. */
export interface Command<Values extends readonly unknown[] = never> extends CommandProperties {
  /** Its parameters, or Emacs's letter codes for them, one a line. Default: the context alone. */
  readonly interactive?: string | readonly Argument[];
  /** The function itself, which a program may call directly. While its promise is pending, keys wait. */
  readonly run: (...values: Values) => unknown;
}

/** A command, or just a function of the context. */
export type CommandDefinition = Command | ((context: CommandContext) => unknown);

/** Commands by name. */
export type Commands = Readonly<Record<string, CommandDefinition>>;

type Text = "a" | "b" | "B" | "C" | "c" | "D" | "f" | "F" | "G" | "M" | "s" | "S" | "v";

type LetterValues<Line> = Line extends `${"*" | "@" | "^"}${infer Rest}`
  ? LetterValues<Rest>
  : Line extends `${infer Letter}${string}`
    ? Letter extends "r"
      ? [number, number]
      : [
          Letter extends Text
            ? string
            : Letter extends "d" | "m" | "n" | "N" | "p"
              ? number
              : Letter extends keyof OtherLetters
                ? OtherLetters[Letter]
                : unknown,
        ]
    : [];

interface OtherLetters {
  P: PrefixArgument | undefined;
  e: KeyEvent;
  k: Keys;
  K: Keys;
  i: undefined;
}

/** The parameters that an `interactive` description gives. */
export type InteractiveValues<Form> = Form extends `${infer Line}\n${infer Rest}`
  ? [...LetterValues<Line>, ...InteractiveValues<Rest>]
  : Form extends string
    ? LetterValues<Form>
    : { -readonly [Index in keyof Form]: Form[Index] extends Argument<infer Value> ? Value : never };

/** Gives `run` the types of the parameters that `interactive` describes. It returns its argument. */
export function defineCommand<
  const Form extends string | readonly Argument[] = readonly [Argument<CommandContext>],
  Result = unknown,
>(
  command: CommandProperties & {
    readonly interactive?: Form;
    readonly run: (...values: Extract<InteractiveValues<Form>, readonly unknown[]>) => Result;
  },
): NoInfer<typeof command> {
  // Without `NoInfer`, a table of `Commands` around the call would decide `Form`, and so untype the context.
  return command;
}

/** Asks a command's `enabled` condition. `holds` decides one that is a name. */
export function isCommandEnabled(
  { enabled = true }: CommandProperties,
  { holds }: Pick<LookupOptions, "holds"> = {},
): boolean {
  if (typeof enabled === "string") return holds?.(enabled) ?? true;
  return Boolean(typeof enabled === "function" ? enabled() : enabled);
}

export const toCommand = (definition: CommandDefinition): Command =>
  typeof definition === "function" ? { run: definition } : definition;
