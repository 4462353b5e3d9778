import type { CommandContext, CommandLoop } from "@keybook/commands";
import { type CompletingOptions, completingRead, type Minibuffer } from "@keybook/minibuffer";
import type { Screen } from "@keybook/terminal";
import type { Library } from "../library/library.js";
import type { Preferences } from "../preferences/preferences.js";
import type { Reader } from "../view/reader.js";

/** Commands by name. Their titles are in the keymap file. */
export type Handlers = Readonly<Record<string, (context: CommandContext) => unknown>>;

/** What the reader's commands work with. */
export interface Context {
  readonly reader: Reader;
  readonly library: Library;
  readonly preferences: Preferences;
  readonly loop: CommandLoop;
  readonly minibuffer: Minibuffer;
  readonly screen: Screen;
}

/** Reads a name with completion. Names have spaces in them, so that the space bar types one. */
export function readName(
  { minibuffer }: Context,
  question: string,
  names: readonly string[],
  options: CompletingOptions & { readonly defaults?: string },
): Promise<string> {
  const prompt = options.defaults ? `${question} (default ${options.defaults}): ` : `${question}: `;
  const settings = { ignoreCase: true, map: minibuffer.maps.fileName, ...options };
  return completingRead(minibuffer, prompt, [...new Set(names)], settings);
}
