import type { Focus, Playing } from "./activity.js";
import { checkDepth } from "./call.js";
import { UserError } from "./errors.js";
import type { MacroOptions } from "./options.js";
import { report } from "./report.js";
import { focusOf, remove, type State } from "./state.js";
import type { Macro, MacroResult } from "./types.js";

/** Puts a macro on the stack as if it had just ended, so that the loop function is asked before the first time. */
export function play(
  state: State,
  steps: Macro,
  { count = 1, loopFunction }: MacroOptions = {},
  focus: Focus | undefined = focusOf(state),
): Promise<MacroResult> {
  if (!Number.isInteger(count) || count < 0) throw new UserError(`A macro cannot be run ${count} times`);
  checkDepth(state);
  const remaining = steps.length === 0 ? 0 : count || Infinity;
  return new Promise((finish) => {
    state.stack.push({ type: "macro", steps, focus, index: steps.length, remaining, loopFunction, finish });
  });
}

export function stopMacros(state: State, result: MacroResult): void {
  for (const activity of [...state.stack]) {
    if (activity.type !== "macro") continue;
    remove(state.stack, activity);
    activity.finish(result);
  }
}

/** Starts a macro that has reached its end over again, or finishes it. */
export function rewind(state: State, playing: Playing): void {
  try {
    if (playing.remaining-- > 0 && (playing.loopFunction?.() ?? true)) playing.index = 0;
    else {
      remove(state.stack, playing);
      playing.finish({ type: "done" });
    }
  } catch (error) {
    stopMacros(state, { type: "error", error });
    report(state, error);
  }
}

export function startKbdMacro(state: State, append: boolean | undefined): void {
  if (state.recording) throw new UserError("A macro is already being recorded");
  state.recording = append ? [...(state.loop.lastKbdMacro ?? [])] : [];
}

export function endKbdMacro(state: State): Macro {
  if (!state.recording) throw new UserError("No macro is being recorded");
  const top = state.stack.at(-1);
  const macro = state.recording.slice(0, top?.type === "command" ? top.turn.mark : state.mark);
  state.recording = undefined;
  if (macro.length > 0) state.loop.lastKbdMacro = macro;
  return macro;
}
