import { type CommandContext, commandLoop, emacs, type PrefixArgument } from "@keybook/commands";
import { kbd, keyDescription } from "@keybook/core";
import { type Keymap, keymap } from "@keybook/keymap";
import type { Suite } from "../answer.js";

type To = string | { macro: string } | { command: string; transient: Bindings; keep: boolean };

interface Bindings {
  [keys: string]: To;
}

function rawPrefix(prefix: PrefixArgument | undefined): unknown {
  return prefix ? { minus: "-", number: prefix.value, universal: [prefix.value] }[prefix.type] : null;
}

/** Every key runs `record`, with what the question binds it to as the binding's data. */
function recordingMap(bindings: Bindings): Keymap {
  const map = keymap();
  for (const [keys, to] of Object.entries(bindings)) {
    const isMacro = typeof to === "object" && "macro" in to;
    map.set(kbd(keys), isMacro ? { macro: kbd(to.macro) } : { command: "record", args: to });
  }
  return map;
}

export const operations: Suite["operations"] = {
  async loop({ global, local, typed }: { global: Bindings; local: Bindings; typed: string }) {
    const trace: unknown[] = [];
    function record({ loop, args, keys, prefix, count, shiftTranslated }: CommandContext): void {
      const to = args as Exclude<To, { macro: string }>;
      const command = typeof to === "string" ? to : to.command;
      trace.push({
        command,
        keys: keyDescription(keys),
        prefix: rawPrefix(prefix),
        count,
        shifted: shiftTranslated,
      });
      if (typeof to !== "string") loop.setTransientMap(recordingMap(to.transient), { keep: to.keep });
    }
    await commandLoop({
      preset: emacs,
      maps: { global: recordingMap(global), local: recordingMap(local) },
      commands: { record, undefined: () => trace.push("undefined") },
    }).type(typed);
    return trace;
  },
};
