import { type Key, type KeyEvent, keyCharacter } from "@keybook/core";
import type { Argument, Command, CommandContext, InteractiveCodes, PrefixArgument } from "./command.js";
import { UserError } from "./errors.js";
import { andThen, type State } from "./state.js";

/** The command's context, for its `signal`, its `loop` and the rest. */
export const contextArgument: Argument<CommandContext> = {
  type: "context",
  fresh: true,
  read: (context) => context,
};

/** The prefix argument as a number, by default 1: the letter `p`. */
export const countArgument: Argument<number> = { type: "count", read: ({ count }) => count };

/** The prefix argument as it was typed, if it was: the letter `P`. */
export const prefixArgument: Argument<PrefixArgument | undefined> = {
  type: "prefix",
  read: ({ prefix }) => prefix,
};

export const characterOf = ({ candidates }: KeyEvent): string | undefined =>
  candidates.map((key: Key) => keyCharacter(key)).find((character) => character !== undefined);

const keysArgument = (prompt: string): Argument => ({
  type: "keys",
  prompt,
  read: async ({ loop, signal }) => (await loop.readKeySequence({ prompt, signal })).keys,
});

export const basicCodes: InteractiveCodes = {
  p: () => countArgument,
  P: () => prefixArgument,
  i: () => ({ type: "ignored", read: () => undefined }),
  k: keysArgument,
  K: keysArgument,
  e: () => ({
    type: "event",
    read({ event, command }) {
      if (!event) throw new UserError(`${command} must be run by a key or a button`);
      return event;
    },
  }),
  c: (prompt) => ({
    type: "character",
    prompt,
    async read({ loop, signal }) {
      const event = await loop.readEvent({ prompt, signal });
      const character = event && characterOf(event);
      if (character === undefined) throw new UserError("That key is not a character");
      return character;
    },
  }),
};

/** In a prompt, each `%s` stands for the next of the earlier values. */
function fillPrompt(prompt: string, earlier: readonly unknown[]): string {
  let index = 0;
  return prompt.replace(/%[sd%]/g, (mark) => (mark === "%%" ? "%" : String(earlier[index++] ?? "")));
}

export function formOf(
  state: State,
  { interactive = [contextArgument], name }: Command,
): readonly Argument[] {
  if (typeof interactive !== "string") return interactive;
  const [flags = ""] = /^[*@^]*/.exec(interactive) ?? [];
  const lines = interactive.slice(flags.length).split("\n").filter(Boolean);
  const effects = [...flags].flatMap((flag): Argument[] => {
    const argument = state.codes.get(flag)?.("");
    if (!argument) return [];
    const read: Argument["read"] = (...given) => andThen(argument.read(...given), () => []);
    return [{ ...argument, fresh: true, spread: true, read }];
  });
  return effects.concat(
    lines.map((line) => {
      const code = state.codes.get(line.charAt(0));
      if (!code) {
        throw new Error(
          `${name || "A command"}: the interactive code "${line[0]}" is not defined in this loop`,
        );
      }
      const prompt = line.slice(1);
      return {
        ...code(prompt),
        read: (context, earlier) => code(fillPrompt(prompt, earlier)).read(context, earlier),
      };
    }),
  );
}

/**
 * Reads the arguments in order, and gives `use` their values: all, and those worth remembering. With
 * `given`, which is a list of that second kind, only fresh arguments are read.
 */
export function withValues(
  form: readonly Argument[],
  context: CommandContext,
  given: readonly unknown[] | undefined,
  use: (values: unknown[], lasting: unknown[]) => unknown,
): unknown {
  const values: unknown[] = [];
  const lasting: unknown[] = [];
  const next = (index: number): unknown => {
    context.signal.throwIfAborted();
    const argument = form[index];
    if (!argument) return use(values, lasting);
    return andThen(
      given && !argument.fresh ? given[lasting.length] : argument.read(context, values),
      (value) => {
        if (!argument.fresh) lasting.push(value);
        values.push(...(argument.spread ? (value as unknown[]) : [value]));
        return next(index + 1);
      },
    );
  };
  return next(0);
}
