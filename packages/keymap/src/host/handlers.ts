import type { Keys } from "@keybook/core";
import type { CommandTarget } from "../target.js";
import type { Keymap } from "../types.js";

export type Handler<Event, Command extends string = string> = (
  event: Event,
  match: CommandTarget<Command> & { readonly keys: Keys },
) => unknown;

type Maps<Command extends string, Declared extends string> =
  Keymap<Command, Declared> | readonly Keymap<Command, Declared>[];

/** `Keymaps`, or a function that gives them, with the commands that they were made with. */
export type BoundMaps<Command extends string, Declared extends string> =
  Maps<Command, Declared> | (() => Maps<Command, Declared>);

/**
 * A handler for each command that the maps were made with, so that a mistyped name does not compile. `Table` is
 * the argument's own type: one that is indexed by any string has no names to check, and is taken as it is.
 */
export type Handlers<Event, Command extends string, Declared extends string, Table = never> =
  | NoInfer<Record<Command, Handler<Event, Command>> & Record<Declared, Handler<Event, Command>>>
  | (Table & NoInfer<string extends keyof Table ? Record<string, Handler<Event, Command>> : never>);
