import { type Key, type KeyEvent, keyCandidates, keyEvent } from "@keybook/core";
import type { Input } from "./activity.js";
import { dispatch, dispatchSpecial, note } from "./dispatch.js";
import { rewind } from "./macros.js";
import type { FeedOptions } from "./options.js";
import { feedingMacro, interrupt, isBusy } from "./quit.js";
import { guarded } from "./report.js";
import type { State } from "./state.js";
import { isWanted } from "./type-ahead.js";

/** A macro lets the host run after this many steps, or after the lesser number if they took a frame's time. */
const MOST_STEPS = 2000;
const LEAST_STEPS = 50;
const FRAME = 12;

export function inputOf(state: State, press: KeyEvent | Key, source: Input["source"]): Input {
  const event = typeof press === "string" ? keyEvent(keyCandidates(press)) : press;
  return { event, source, quits: event.candidates.some((key) => state.quitKeys.includes(key)) };
}

function nextInput(state: State): Input | undefined {
  const playing = feedingMacro(state);
  if (state.unread.length > 0 || !playing) return state.unread.shift() ?? state.queue.shift();
  const step = playing.steps[playing.index++];
  const input: Input =
    typeof step === "string" ? inputOf(state, step, "macro") : { action: step, source: "macro" };
  return { ...playing.focus, ...input };
}

/** A quit key does not wait its turn behind what is running. What was typed before it is dropped. */
function takeQuit(state: State): boolean {
  const index = state.queue.findIndex(({ quits }) => quits);
  if (index < 0) return false;
  note(state, state.queue.splice(0, index + 1)[index] as Input);
  interrupt(state);
  return true;
}

/** Makes the function that uses up input for as long as nothing is in the way, and then calls `publish`. */
export function newPump(getState: () => State, publish: () => void): (change?: () => void) => void {
  let pumping = false;
  let steps = 0;
  let started = 0;

  function countStep(state: State): void {
    if (steps++ === 0) started = Date.now();
    if (steps < MOST_STEPS && (steps < LEAST_STEPS || Date.now() - started < FRAME)) return;
    state.pause = setTimeout(() => {
      state.pause = undefined;
      steps = 0;
      state.pump();
    });
  }

  function step(state: State): boolean {
    const top = state.stack.at(-1);
    if (state.hold && !state.pause) return false;
    if (state.pause || top?.type === "command") return takeQuit(state);
    if (top?.type === "macro" && top.index === top.steps.length && state.unread.length === 0) {
      rewind(state, top);
      return true;
    }
    const input = nextInput(state);
    if (!input) return false;
    if (input.source === "user") steps = 0;
    else countStep(state);
    if (top?.type === "read" && input.event) {
      note(state, input);
      try {
        top.take(input.event, input);
      } catch (error) {
        top.abort(error);
      }
    } else dispatch(state, input);
    return true;
  }

  return (change) => {
    if (pumping) return change?.();
    pumping = true;
    try {
      change?.();
      while (step(getState()));
    } finally {
      pumping = false;
      publish();
    }
  };
}

export function feed(state: State, press: KeyEvent | Key, options: FeedOptions = {}): boolean {
  const input = { ...options, ...inputOf(state, press, "user") };
  const event = input.event as KeyEvent;
  if (guarded(state, () => dispatchSpecial(state, event))) return true;
  if (options.onlyIfBound && !input.quits && !state.hold && isBusy(state)) {
    if (!guarded(state, () => isWanted(state, input))) return false;
  }
  state.queue.push(input);
  state.pump();
  return !input.ignored;
}
