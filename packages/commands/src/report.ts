import { Quit, UserError } from "./errors.js";
import { innermost, type State } from "./state.js";
import type { LoopHooks, Message } from "./types.js";

export function show(state: State, message: Message | undefined): void {
  const onMessage = innermost(state, "edit")?.options.onMessage;
  state.message = onMessage ? undefined : message;
  onMessage?.(message);
}

export function report(state: State, error: unknown): void {
  const text = error instanceof Error ? error.message : String(error);
  show(state, { type: error instanceof Quit ? "message" : "error", text });
  if (!(error instanceof Quit || error instanceof UserError)) emit(state, "error", error);
}

/** Calls the application's code where a failure must not stop the loop. */
export function guarded<Value>(state: State, body: (() => Value) | undefined): Value | undefined {
  try {
    return body?.();
  } catch (error) {
    report(state, error);
    return undefined;
  }
}

export function emit<Hook extends keyof LoopHooks>(state: State, hook: Hook, value: LoopHooks[Hook]): void {
  for (const listener of [...(state.hooks.get(hook) ?? [])]) {
    try {
      listener(value as never);
    } catch (error) {
      if (hook === "error") show(state, { type: "error", text: String(error) });
      else report(state, error);
    }
  }
}
