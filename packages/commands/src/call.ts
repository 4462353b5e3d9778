import type { Running, Turn } from "./activity.js";
import {
  type Command,
  type CommandContext,
  type CommandDefinition,
  type Commands,
  isCommandEnabled,
  toCommand,
} from "./command.js";
import { UserError } from "./errors.js";
import { formOf, withValues } from "./interactive.js";
import type { CallOptions } from "./options.js";
import { hold, release } from "./reading.js";
import { andThen, focusOf, innermost, isThenable, remove, type State } from "./state.js";

const MAX_DEPTH = 200;
const HISTORY_LENGTH = 100;

export function findCommand(
  state: State,
  name: string | CommandDefinition,
  extra?: Commands,
): Command | undefined {
  if (typeof name !== "string") return toCommand(name);
  const table = [innermost(state, "edit")?.options.commands, extra].find(
    (commands) => commands && Object.hasOwn(commands, name),
  );
  const definition = table?.[name] ?? state.commands.get(name)?.at(-1)?.definition;
  if (!definition) return undefined;
  const command = toCommand(definition);
  return { ...command, name, disabled: state.disabled.get(name) ?? command.disabled };
}

export function checkDepth(state: State): void {
  if (state.stack.length >= MAX_DEPTH) {
    throw new UserError(`Commands and macros are nested ${MAX_DEPTH} deep: does one call itself?`);
  }
}

export type Origin = Partial<Pick<CommandContext, "keys" | "event" | "shiftTranslated" | "prefix" | "args">>;

export function newRunning(state: State, command: string, turn: Turn, origin: Origin): Running {
  const controller = new AbortController();
  const { keys = [], event, shiftTranslated = false, prefix, args } = origin;
  const context: CommandContext = {
    loop: state.loop,
    command,
    prefix,
    count: prefix?.value ?? 1,
    keys,
    event,
    shiftTranslated,
    args,
    signal: controller.signal,
    decline() {
      turn.declined = true;
    },
  };
  return { type: "command", context, controller, turn };
}

function allowed(state: State, command: Command, context: CommandContext): boolean | PromiseLike<boolean> {
  const { disabled, title = context.command } = command;
  if (!isCommandEnabled(command, state.options)) throw new UserError(`${title} is not available now`);
  if (!disabled) return true;
  if (state.options.onDisabled) return state.options.onDisabled(context);
  throw new UserError(`${context.command} is disabled${disabled === true ? "" : `: ${disabled}`}`);
}

/** Reads the arguments and calls. The result is a promise only if some step was asynchronous. */
export function invoke(
  state: State,
  running: Running,
  command: Command | undefined,
  options: CallOptions = {},
): unknown {
  const { context } = running;
  if (!command && context.command === "insert-text") throw new UserError("Text cannot be pasted here");
  if (!command) throw new Error(`There is no command named ${JSON.stringify(context.command)}`);
  return andThen(allowed(state, command, context), (goOn) => {
    if (!goOn) return undefined;
    running.prompted = false;
    return withValues(formOf(state, command), context, options.values, (values, lasting) => {
      if (context.command && !running.secret && (options.record || running.prompted)) {
        const entry = { command: context.command, values: lasting };
        state.history = [entry, ...state.history.slice(0, HISTORY_LENGTH - 1)];
      }
      return command.run(...(values as never));
    });
  });
}

/**
 * Keeps input waiting while `body` runs, and then calls one of the two functions. A quit does that at once,
 * so a command that ignores its signal cannot hold the loop.
 */
export function occupy(
  state: State,
  running: Running,
  body: () => unknown,
  succeed: (value: unknown, wasAsync: boolean) => void,
  fail: (error: unknown) => void,
): void {
  let ended = false;
  const end = (tell: () => void): void => {
    if (ended) return;
    ended = true;
    if (running.resumed) release(state);
    try {
      tell();
    } finally {
      remove(state.stack, running);
      state.pump();
    }
  };
  const { signal } = running.controller;
  signal.addEventListener("abort", () => end(() => fail(signal.reason)));
  try {
    checkDepth(state);
    state.stack.push(running);
    const result = body();
    if (isThenable(result)) {
      result.then(
        (value) => end(() => succeed(value, true)),
        (error) => end(() => fail(error)),
      );
      state.pump();
    } else end(() => succeed(result, false));
  } catch (error) {
    end(() => fail(error));
  }
}

/** A call by the program. Inside a command, it shares that command's keys. */
export function call(
  state: State,
  definition: string | CommandDefinition,
  options: CallOptions = {},
  execute?: boolean,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const found = findCommand(state, definition, focusOf(state)?.commands);
    const name = typeof definition === "string" ? definition : (found?.name ?? "");
    const top = state.stack.at(-1);
    const caller = top?.type === "command" ? top : undefined;
    const turn = caller?.turn ?? { name, keys: [], mark: state.recording?.length ?? 0 };
    const { prefix, args, keys = caller?.context.keys } = options;
    if (execute && name) {
      turn.name = name;
      turn.action = { command: name, args, prefix, keys };
    }
    const running = newRunning(state, name, turn, { ...caller?.context, prefix, args, keys });
    const command = found && !execute ? { ...found, disabled: false } : found;
    const succeed = (value: unknown): void => {
      if (running.resumed && !caller) hold(state);
      resolve(value);
    };
    occupy(state, running, () => invoke(state, running, command, options), succeed, reject);
  });
}
