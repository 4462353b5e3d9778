import { keyBinding } from "@keybook/keymap";
import type { Input } from "./activity.js";
import { findCommand } from "./call.js";
import { formOf } from "./interactive.js";
import { currentMaps, newReader } from "./maps.js";
import type { State } from "./state.js";

function asksQuestions(state: State, name: string, { commands }: Input): boolean {
  const command = findCommand(state, name, commands);
  return !!command && formOf(state, command).some(({ prompt }) => prompt !== undefined);
}

/**
 * Whether the loop will have a use for a key that is typed while it is busy. The host must know now, or the key
 * is lost to it, so this guesses by reading the queue as if no command in it changed the maps.
 */
export function isWanted(state: State, input: Input): boolean {
  let scopes = input.scopes;
  const reader = newReader(() => currentMaps(state, scopes), state.options);
  for (const key of state.reader.pending) reader.feed([key]);
  /** Whether the last command was a preset's. Those read on, as `C-u` reads digits. */
  let readsOn = false;
  for (const queued of state.queue) {
    scopes = queued.scopes;
    const result = queued.event && reader.feed(queued.event, queued.accepts);
    if (result?.type !== "command") continue;
    if (asksQuestions(state, result.command, queued)) return true;
    readsOn = keyBinding(state.presetMaps, result.keys, state.options).type === "command";
  }
  scopes = input.scopes;
  const endsQueuedPrefix = state.queue.length > 0 && reader.pending.length > 0;
  return (
    readsOn ||
    endsQueuedPrefix ||
    (!!input.event && reader.feed(input.event, input.accepts).type !== "unbound")
  );
}
