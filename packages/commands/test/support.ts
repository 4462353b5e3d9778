import {
  type CommandContext,
  type CommandLoop,
  commandLoop,
  emacs,
  emacsMacros,
  type LoopOptions,
} from "@keybook/commands";
import { type Key, kbd } from "@keybook/core";
import { type Definition, keymap } from "@keybook/keymap";

export const key = (text: string): Key => kbd(text)[0] as Key;

/** A loop in which `a`, `b` and `C-x C-f` log their names, each with its argument if it has one. */
export function setUp(
  bindings: Record<string, Definition> = {},
  { commands, ...options }: LoopOptions = {},
): { loop: CommandLoop; log: string[]; shown(): string | undefined } {
  const log: string[] = [];
  const note = ({ command, prefix }: CommandContext): number =>
    log.push(prefix ? `${command} ${prefix.value}` : command);
  const loop = commandLoop({
    preset: [emacs, emacsMacros],
    maps: keymap({ a: "a", b: "b", "C-x C-f": "open", ...bindings }),
    commands: { a: note, b: note, open: note, ...commands },
    ...options,
  });
  return { loop, log, shown: () => loop.getSnapshot().message?.text };
}

export function gate(): { promise: Promise<void>; open(): void } {
  let open = (): void => {};
  const promise = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { promise, open };
}
