import type { Activity, Playing } from "./activity.js";
import { Quit } from "./errors.js";
import { stopMacros } from "./macros.js";
import { endTransient } from "./maps.js";
import { report } from "./report.js";
import { innermost, isSecret, type State } from "./state.js";

export function resetPrefix(state: State): void {
  clearTimeout(state.prefixTimer);
  state.reader.reset();
  state.prefix = state.mark = undefined;
  state.prefixKeys = [];
}

/** Forgets the unfinished sequence, in the recording too, and says whether there was one. */
export function dropPrefix(state: State): boolean {
  if (state.reader.pending.length + state.prefixKeys.length === 0 && !state.prefix) return false;
  state.recording?.splice(state.mark ?? Infinity);
  if (state.prefixKeys.length > 0) endTransients(state);
  resetPrefix(state);
  return true;
}

function endTransients(state: State): void {
  for (const transient of [...state.transients]) endTransient(state, transient);
}

/** The macro that has the next input. One that is used up, or has reached a password, leaves it to the user. */
export function feedingMacro(state: State): Playing | undefined {
  const found = state.stack.findLast(
    (activity) => isSecret(activity) || (activity.type === "macro" && activity.index < activity.steps.length),
  );
  return found?.type === "macro" ? found : undefined;
}

export function isBusy(state: State): boolean {
  const type = state.stack.at(-1)?.type;
  return type === "command" || type === "macro" || !!state.pause || !!feedingMacro(state);
}

const isWaiting = ({ type }: Activity): boolean => type === "edit" || type === "read";

/** Ends what is running: the commands inside the innermost prompt, and macros with all that they began. */
export function interrupt(state: State): void {
  for (const quitLocally of [...state.localQuits]) quitLocally();
  state.quitPending = state.inhibited > 0;
  if (state.quitPending) return;
  const { stack } = state;
  const firstMacro = stack.findIndex(({ type }) => type === "macro");
  const outer = firstMacro < 0 ? stack : stack.slice(0, firstMacro);
  const doomed = stack.slice(outer.findLastIndex(isWaiting) + 1).reverse();
  const reason = new Quit();
  state.unread = [];
  stopMacros(state, { type: "quit" });
  for (const activity of doomed) {
    if (activity.type === "command") activity.controller.abort(reason);
    else if (activity.type !== "macro") activity.abort(reason);
  }
  dropPrefix(state);
  endTransients(state);
  report(state, reason);
}

export function quit(state: State, isInterrupt = false): boolean {
  const top = state.stack.at(-1);
  const edit = innermost(state, "edit");
  if (isInterrupt) interrupt(state);
  else if (top?.type === "read") top.abort(new Quit());
  else if (dropPrefix(state)) report(state, new Quit());
  else if (edit) {
    resetPrefix(state);
    edit.abort(new Quit());
  } else if (state.transients.length > 0 || state.recording) {
    if (state.transients.length > 0) state.recording?.splice(state.mark ?? Infinity);
    else state.recording = undefined;
    endTransients(state);
    resetPrefix(state);
    report(state, new Quit());
  } else return false;
  return true;
}

export async function inhibitQuit<Value>(
  state: State,
  body: () => Value | PromiseLike<Value>,
): Promise<Value> {
  let value: Value;
  let wasQuit: boolean;
  state.inhibited++;
  try {
    value = await body();
  } finally {
    wasQuit = --state.inhibited === 0 && !!state.quitPending;
    if (wasQuit) state.loop.quit();
    if (wasQuit) state.quitPending = false;
  }
  if (wasQuit) throw new Quit();
  return value;
}

export function withLocalQuit<Value>(
  state: State,
  body: (signal: AbortSignal) => Value | PromiseLike<Value>,
): Promise<Value | undefined> {
  const controller = new AbortController();
  let quitLocally: () => void;
  return new Promise<Value | undefined>((resolve, reject) => {
    quitLocally = () => {
      resolve(undefined);
      controller.abort(new Quit());
    };
    state.localQuits.add(quitLocally);
    if (state.quitPending) quitLocally();
    else Promise.resolve(body(controller.signal)).then(resolve, reject);
  }).finally(() => state.localQuits.delete(quitLocally));
}
