import type { KeyHandler } from "../../input/bind-keys.js";
import type { ContextOptions, KeyContext } from "./types.js";

/** How commands are run: by their handlers, or else by the loop. One that is not enabled is never run. */
export function dispatcher(
  { loop, handlers = {} }: ContextOptions,
  { isEnabled, refresh }: Pick<KeyContext, "isEnabled" | "refresh">,
): Pick<KeyContext, "run" | "handlers"> {
  const guarded = (name: string): [string, KeyHandler] => [
    name,
    (event, match) => isEnabled(name) && handlers[name]?.(event, match),
  ];
  return {
    handlers: Object.fromEntries(Object.keys(handlers).map(guarded)),
    run(action) {
      const { command = "", args, keys = [] } = action;
      if (Object.hasOwn(handlers, command)) {
        if (!isEnabled(command)) return;
        const binding = { command, args };
        handlers[command]?.(new KeyboardEvent("keydown"), { type: "command", command, binding, keys });
        refresh();
      } else if (loop) loop.runAction(action);
      else throw new Error(command ? `keyContext has no handler for "${command}"` : "A macro needs a loop");
    },
  };
}
