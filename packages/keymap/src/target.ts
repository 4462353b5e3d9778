import type { Keys } from "@keybook/core";
import { type Found, refresh } from "./resolve.js";
import type { Binding } from "./types.js";

export interface CommandTarget<Command extends string = string> {
  readonly type: "command";
  readonly command: Command;
  readonly binding: Binding<Command>;
  /** The command that the key itself is bound to, if `<remap>` replaced it. */
  readonly remappedFrom?: Command;
}

export interface MacroTarget<Command extends string = string> {
  readonly type: "macro";
  readonly macro: Keys;
  readonly binding: Binding<Command>;
}

/** What a complete key sequence runs. */
export type Target<Command extends string = string> = CommandTarget<Command> | MacroTarget<Command>;

export function targetOf(found: Found, { binding }: Found): Target {
  const { command, macro = [] } = binding;
  if (!command) return { type: "macro", macro, binding };
  return binding === found.binding
    ? { type: "command", command, binding }
    : { type: "command", command, binding, remappedFrom: found.binding.command as string };
}

export const promptOf = ({ level, binding }: Found): string | undefined =>
  (level && refresh(level).find((source) => source.prompt)?.prompt) ?? binding.label;
