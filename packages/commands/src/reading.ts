import { eventModifiers, type KeyEvent } from "@keybook/core";
import type { ReadResult } from "@keybook/keymap";
import type { Editing, Reading } from "./activity.js";
import { Quit } from "./errors.js";
import { currentMaps, newReader } from "./maps.js";
import type { EditOptions, ReadOptions } from "./options.js";
import { guarded } from "./report.js";
import { after, remove, type State } from "./state.js";
import type { CommandLoop, RecursiveEdit } from "./types.js";

export function release(state: State): void {
  clearTimeout(state.hold);
  state.hold = undefined;
}

/** Keeps input back until promises have settled, so that whoever awaited one can prompt again first. */
export function hold(state: State): void {
  release(state);
  state.hold = setTimeout(() => {
    release(state);
    state.pump();
  });
}

/** Takes a prompt or a read off the stack, and lets the commands that await it go before further input. */
function leave(state: State, activity: Editing | Reading): void {
  const { stack } = state;
  const end = stack.indexOf(activity);
  remove(stack, activity);
  if (stack.slice(end).some(({ type }) => type === "edit" || type === "read")) return;
  const start = stack.slice(0, end).findLastIndex(({ type }) => type !== "command") + 1;
  for (const owner of stack.splice(start, end - start)) stack.push(Object.assign(owner, { resumed: true }));
  hold(state);
}

/** Puts something that waits for the user on the stack, until it is exited or aborted. */
function enter<Value>(
  state: State,
  { signal, onExit, secret }: EditOptions,
  make: (handle: RecursiveEdit<Value>) => Editing | Reading,
): RecursiveEdit<Value> {
  let resolve: (value: Value) => void;
  let reject: (reason: unknown) => void;
  const result = new Promise<Value>((...settlers) => {
    [resolve, reject] = settlers;
  });
  const onAbort = (): void => handle.abort(signal?.reason);
  const end = (settle: () => void): void => {
    if (!state.stack.includes(activity)) return;
    signal?.removeEventListener("abort", onAbort);
    settle();
    if (activity.type === "edit") state.reader.reset();
    leave(state, activity);
    guarded(state, onExit);
    state.pump();
  };
  const handle: RecursiveEdit<Value> = {
    result,
    exit: (value) => end(() => resolve(value)),
    abort: (reason = new Quit()) => end(() => reject(reason)),
  };
  const activity = make(handle);
  for (const other of state.stack) {
    if (other.type !== "command") continue;
    other.prompted ||= activity.type === "edit";
    other.secret ||= secret;
  }
  release(state);
  if (activity.type === "edit") state.reader.reset();
  state.message = undefined;
  state.stack.push(activity);
  signal?.addEventListener("abort", onAbort);
  if (signal?.aborted) onAbort();
  // The caller gets its handle before any key that was typed ahead can run a command that needs it.
  void Promise.resolve().then(state.pump);
  return handle;
}

export const recursiveEdit = <Value>(state: State, options: EditOptions = {}): RecursiveEdit<Value> =>
  enter<Value>(state, options, ({ abort }) => ({ type: "edit", options, abort }));

export function readEvent(state: State, options: ReadOptions = {}): Promise<KeyEvent | undefined> {
  const { prompt, timeout, signal, inhibitQuit } = options;
  let timer: unknown;
  return enter<KeyEvent | undefined>(
    state,
    { signal, onExit: () => clearTimeout(timer) },
    ({ exit, abort }) => {
      timer = after(timeout, () => exit(undefined));
      const take: Reading["take"] = (event, { quits }) =>
        quits && !inhibitQuit && !state.inhibited ? abort() : exit(event);
      return { type: "read", prompt, abort, take };
    },
  ).result;
}

export function readKeySequence(
  state: State,
  { prompt, signal, maps }: Parameters<CommandLoop["readKeySequence"]>[0] = {},
): Promise<ReadResult> {
  return enter<ReadResult>(state, { signal }, ({ exit, abort }) => {
    const presses: KeyEvent[] = [];
    const reading: Reading = {
      type: "read",
      prompt,
      abort,
      take(event, { scopes }) {
        const reader = newReader(() => maps ?? currentMaps(state, scopes), state.options);
        for (const press of presses) reader.feed(press);
        const result = reader.feed(event);
        if (result.type === "unbound" && eventModifiers(event).includes("down")) return;
        presses.push(event);
        reading.pending = result.keys;
        if (result.type !== "pending") exit(result);
      },
    };
    return reading;
  }).result;
}
