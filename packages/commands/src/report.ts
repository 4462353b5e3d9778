import { Quit, UserError } from "./errors.js";
import { innermost, isThenable, type State } from "./state.js";
import type { LoopHooks, Message } from "./types.js";

export function show(state: State, message: Message | undefined): void {
  const onMessage = innermost(state, "edit")?.options.onMessage;
  state.message = onMessage ? undefined : message;
  onMessage?.(message);
}

function textOf(error: unknown): string {
  try {
    return error instanceof Error ? error.message : String(error);
  } catch {
    return "An error that cannot be shown as text";
  }
}

export function report(state: State, error: unknown): void {
  show(state, { type: error instanceof Quit ? "message" : "error", text: textOf(error) });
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
  const fail = (error: unknown): void =>
    hook === "error" ? show(state, { type: "error", text: textOf(error) }) : report(state, error);
  for (const listener of [...(state.hooks.get(hook) ?? [])]) {
    try {
      const result: unknown = listener(value as never);
      if (!isThenable(result)) continue;
      result.then(undefined, (error) => {
        fail(error);
        state.pump();
      });
    } catch (error) {
      fail(error);
    }
  }
}
