import {
  type Command,
  type CommandContext,
  isCommandEnabled,
  macroCommand,
  UserError,
} from "@keybook/commands";
import { type CompletionStyle, flexStyle, programmedTable } from "@keybook/completion";
import { formatKeys } from "@keybook/core";
import { commandKeys, type Keymaps, whereIs } from "@keybook/keymap";
import { type CompletingOptions, readCompleting } from "./completing.js";
import { byName } from "./items.js";
import { readValue } from "./read.js";
import type { Minibuffer } from "./types.js";

/** How commands are listed. */
export interface ReadCommandOptions extends Omit<CompletingOptions<string>, "requireMatch" | "keys"> {
  /** Where commands' keys are looked for. Default: the loop's active maps. */
  readonly maps?: Keymaps;
  /** Whether commands go by their titles, and not their names. Default: in live mode. */
  readonly titles?: boolean;
}

/** Finds titles by their commands' names. */
function nameStyle(named: ReadonlyMap<string, string>): CompletionStyle {
  const titles = new Map(Array.from(named, ([title, name]) => [name, title]));
  return {
    name: "command-name",
    try: () => ({ type: "none" }),
    all(request) {
      const table = programmedTable({
        all: () => request.table.all("", request).map((title) => named.get(title) ?? ""),
      });
      const found = flexStyle.all({ ...request, table });
      return {
        ...found,
        candidates: found.candidates.map((name) => titles.get(name) ?? name),
        explain: () => ({ ranges: [] }),
      };
    },
  };
}

/** Reads one of the loop's commands, showing each one's key, and gives its name. A predicate gets that name second. */
export function readCommand(
  minibuffer: Minibuffer,
  prompt: string,
  options: ReadCommandOptions = {},
): Promise<string> {
  const { loop } = minibuffer;
  const { maps = loop.activeMaps(), titles = options.live ?? minibuffer.options.live } = options;
  const titleOf = (name: string): string | undefined => loop.getCommand(name)?.title;
  const names = loop.commandNames().filter((name) => {
    const command = loop.getCommand(name);
    return command && !command.hidden && isCommandEnabled(command, loop.options);
  });
  const named = byName(names, (name) => (titles && titleOf(name)) || name);
  const keys = commandKeys(maps, loop.options);
  const styles = options.styles ?? minibuffer.options.styles;
  const settings: CompletingOptions<string> = {
    history: "command",
    ...options,
    requireMatch: true,
    styles: titles ? [...(styles ?? [flexStyle]), nameStyle(named)] : styles,
    keys: (label) => keys.get(named.get(label) ?? label)?.[0],
    properties: { category: "command", ...(!titles && { annotation: titleOf }), ...options.properties },
  };
  return readCompleting(minibuffer, prompt, named, settings, (text) => {
    const name = named.get(text) ?? names.find((each) => each === text);
    if (name === undefined) throw new UserError("No match");
    return name;
  });
}

/** The command for `M-x`, or for a palette in live mode. It passes its prefix argument on. */
export function executeExtendedCommand(
  minibuffer: Minibuffer,
  { prompt = "M-x ", ...options }: ReadCommandOptions & { readonly prompt?: string } = {},
): Command {
  return {
    doc: "Read the name of a command, and run it.",
    hidden: true,
    async run({ loop, prefix, signal }: CommandContext) {
      const name = await readCommand(minibuffer, prompt, { ...options, signal });
      const [keys] = whereIs(options.maps ?? loop.activeMaps(), name, loop.options);
      if (keys && !(options.live ?? minibuffer.options.live)) {
        loop.message(`${name} is on ${formatKeys(keys, loop.options.notation, loop.options)}`);
      }
      return loop.commandExecute(name, { prefix, record: true });
    },
  };
}

/** The command that asks for a name, and makes the last macro a command of that name. */
export function nameLastKbdMacro(minibuffer: Minibuffer): Command {
  return {
    title: "Name the last macro",
    doc: "Make the last macro a command.",
    async run({ loop, signal }: CommandContext) {
      const macro = loop.lastKbdMacro;
      if (!macro) throw new UserError("No macro has been recorded");
      const check = (text: string): string => {
        const existing = loop.getCommand(text);
        if (text === "") throw new UserError("Please type a name");
        if (existing && !("macro" in existing)) throw new UserError(`${text} is a command, and not a macro`);
        return text;
      };
      loop.defineCommands({
        [await readValue(minibuffer, "Name for the macro: ", check, { signal })]: macroCommand(macro),
      });
    },
  };
}
