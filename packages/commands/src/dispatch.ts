import { eventModifiers, formatKeys, type KeyEvent, keyCandidates, keyEvent } from "@keybook/core";
import { keyBinding, type ReadResult } from "@keybook/keymap";
import type { Input, Turn } from "./activity.js";
import { findCommand, invoke, newRunning, type Origin, occupy } from "./call.js";
import { isCommandEnabled } from "./command.js";
import { Quit, UserError } from "./errors.js";
import { play, stopMacros } from "./macros.js";
import { ageTransients, inScopeOrder, isBound } from "./maps.js";
import { quit, resetPrefix } from "./quit.js";
import { emit, report, show } from "./report.js";
import { after, innermost, isSecret, levelOf, type State } from "./state.js";

const RECENT_LENGTH = 300;

/** Notes what the user did, for `recentKeys` and the macro being recorded. */
export function note(state: State, { source, event, action, macro }: Input): void {
  if (source !== "user" || state.stack.some(isSecret)) return;
  if (event && state.recent.push(event.key) > RECENT_LENGTH) state.recent.shift();
  for (const step of macro ?? [action ?? (event as KeyEvent).key]) state.recording?.push(step);
}

/** A failure stops the macro that it came from, and is left out of the one being recorded. */
function fail(state: State, input: Input, mark: number, error: unknown): void {
  state.recording?.splice(mark);
  if (error instanceof Quit) stopMacros(state, { type: "quit" });
  else if (input.source === "macro") stopMacros(state, { type: "error", error });
  report(state, error);
}

/** Uses up the prefix argument, and starts a turn. */
function begin(
  state: State,
  { scopes, commands }: Input,
  name: string | undefined,
  origin: Origin,
): [Turn, Origin] {
  const { prefix, prefixKeys, mark = 0 } = state;
  const keys = origin.keys ?? [];
  resetPrefix(state);
  ageTransients(state, keys);
  const action = name === undefined ? undefined : { command: name, args: origin.args, prefix, keys };
  return [
    { name, action, keys: [...prefixKeys, ...keys], mark, focus: { scopes, commands } },
    { ...origin, prefix },
  ];
}

/** Runs a command with its hooks, and says whether it declined the key. */
function runCommand(state: State, input: Input, name: string, given: Origin): boolean {
  const level = levelOf(state);
  const { prefix, prefixKeys } = state;
  const command = findCommand(state, name, input.commands);
  const [turn, origin] = begin(state, input, name, given);
  const running = newRunning(state, name, turn, origin);
  // A hook that logs or shows keys must not be given a password's.
  const told = state.stack.some(isSecret)
    ? { ...running.context, keys: [], event: undefined, args: undefined }
    : running.context;
  let declined = false;
  const finish = (): void => {
    emit(state, "postCommand", told);
    if (declined) Object.assign(state, { prefix, prefixKeys, mark: turn.mark });
    else if (turn.setPrefix) Object.assign(state, { prefixKeys: turn.keys, mark: turn.mark });
    else Object.assign(level, { lastCommand: turn.name, lastAction: turn.action });
  };
  occupy(
    state,
    running,
    () => {
      emit(state, "preCommand", told);
      return invoke(state, running, command);
    },
    (_, wasAsync) => {
      declined = !!turn.declined && !wasAsync && !!input.event;
      finish();
    },
    (error) => {
      fail(state, input, turn.mark, error);
      finish();
    },
  );
  return declined;
}

function runMacro(state: State, input: Input, steps: readonly KeyEvent["key"][], origin: Origin): void {
  const [turn, { prefix }] = begin(state, input, undefined, origin);
  try {
    void play(state, steps, { count: prefix?.value }, turn.focus);
  } catch (error) {
    fail(state, input, turn.mark, error);
  }
}

function runUnbound(state: State, input: Input, origin: Origin, wasDeclined: boolean): void {
  const { keys = [] } = origin;
  if (input.quits && keys.length > 1) {
    const [{ mark }] = begin(state, input, undefined, origin);
    fail(state, input, mark, new Quit());
    return;
  }
  if (input.quits && quit(state)) return;
  input.ignored = keys.length === 1 && state.prefixKeys.length === 0;
  const isHosts = input.ignored && (input.onlyIfBound || wasDeclined);
  if (!isHosts && findCommand(state, "undefined", input.commands)) {
    input.ignored = runCommand(state, input, "undefined", origin);
    return;
  }
  const [{ mark }] = begin(state, input, undefined, origin);
  levelOf(state).lastCommand = undefined;
  if (isHosts) state.recording?.splice(mark);
  else {
    const text = formatKeys(keys, state.options.notation, state.options);
    fail(state, input, mark, new UserError(`${text} is undefined`));
  }
}

function follow(state: State, input: Input, result: ReadResult, wasDeclined = false): void {
  const { keys, shiftTranslated, unread = [] } = result;
  const origin = { keys, shiftTranslated, event: input.event };
  state.unread.unshift(...unread.map((press): Input => ({ ...input, event: keyEvent(press), quits: false })));
  if (result.type === "pending") {
    state.prefixPrompt = result.prompt;
    state.prefixTimer = after(state.options.timeout, state.loop.reset);
  } else if (result.type === "unbound") runUnbound(state, input, origin, wasDeclined);
  else if (result.type === "macro") runMacro(state, input, result.macro, origin);
  else {
    const isEnabled = isCommandEnabled(
      findCommand(state, result.command, input.commands) ?? {},
      state.options,
    );
    const isDeclined =
      !isEnabled || runCommand(state, input, result.command, { ...origin, args: result.binding.args });
    if (isDeclined) follow(state, input, state.reader.decline(), true);
  }
}

function dispatchEvent(state: State, input: Input, event: KeyEvent): void {
  const { reader, recording } = state;
  const isFirst = reader.pending.length === 0;
  if (input.quits && isFirst && (state.prefixKeys.length > 0 || innermost(state, "edit"))) {
    quit(state);
    return;
  }
  const result = reader.feed(inScopeOrder(state, event, reader.pending), input.accepts);
  const bound = result.keys.at(-1);
  // A key that was bound by its place on the keyboard could not be found again from its letter.
  if (recording?.at(-1) === event.key && bound && event.candidates.includes(bound)) {
    if (!keyCandidates(event.key).includes(bound)) recording.splice(-1, 1, bound);
  }
  follow(state, input, result);
}

/** Whether an event is a button going down that nothing is bound to. It must not break a sequence. */
const isIdlePress = (state: State, event: KeyEvent, input: Input): boolean =>
  eventModifiers(event).includes("down") && !isBound(state, event, input.scopes);

/** Looks one input up, and runs what it completes. */
export function dispatch(state: State, input: Input): void {
  const { event, action, macro } = input;
  try {
    if (event && isIdlePress(state, event, input)) {
      input.ignored = true;
      return;
    }
    clearTimeout(state.prefixTimer);
    show(state, undefined);
    state.scopes = input.scopes;
    if (!event && state.reader.pending.length > 0) state.recording?.splice(state.mark ?? 0);
    state.mark ??= state.recording?.length ?? 0;
    note(state, input);
    if (event) dispatchEvent(state, input, event);
    else if (action) runCommand(state, input, action.command, { args: action.args });
    else runMacro(state, input, macro ?? [], {});
  } catch (error) {
    // Only a binding's condition or a function that gives maps can have thrown.
    const mark = state.mark ?? Infinity;
    resetPrefix(state);
    fail(state, input, mark, error);
  } finally {
    state.scopes = undefined;
  }
}

/** Runs an event's command from the special maps, if it has one, apart from all other input. */
export function dispatchSpecial(state: State, event: KeyEvent): boolean {
  const { special } = state.options;
  for (const key of special ? event.candidates : []) {
    const found = keyBinding(special ?? [], [key], state.options);
    if (found.type !== "command") continue;
    const turn = { name: found.command, keys: [key], mark: Infinity };
    const running = newRunning(state, found.command, turn, { keys: [key], event, args: found.binding.args });
    new Promise((resolve) => resolve(invoke(state, running, findCommand(state, found.command)))).catch(
      state.loop.reportError,
    );
    return true;
  }
  return false;
}
