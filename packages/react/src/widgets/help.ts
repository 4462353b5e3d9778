import { showHelp } from "@keybook/dom/help";
import type { DescribedBinding } from "@keybook/keymap";
import { useCommand } from "../command.js";
import { usePlace } from "../contexts.js";
import type { CommandKeys, CommandOptions } from "../registry/types.js";
import { useDialog } from "./dialog.js";
import { useWord } from "./word.js";

export interface KeyHelpProps extends CommandOptions {
  /** Default: `?`. */
  readonly keys?: CommandKeys;
}

/** Declares the command `help`, which opens a searchable sheet of the keys of all mounted commands. */
export function KeyHelp({ keys = "?", ...options }: KeyHelpProps): null {
  const { context, commands } = usePlace().registry;
  const group = (binding: DescribedBinding): false | undefined =>
    binding.type === "command" && commands.mounted(binding.command).length === 0 ? false : undefined;
  const open = useDialog(() => showHelp(context, { group }));
  useCommand("help", keys, open, { title: useWord("help"), always: true, ...options });
  return null;
}
