import { type CommandContext, commandLoop } from "@keybook/commands";
import {
  createMinibuffer,
  type Minibuffer,
  type MinibufferOptions,
  type ReadCommandOptions,
} from "@keybook/minibuffer";
import type { KeyContext } from "./context/types.js";
import { runRow } from "./palette/choose.js";
import { commandEntries } from "./palette/commands.js";
import { readEntry } from "./palette/completing.js";
import { openPromptView, readRow } from "./palette/prompt.js";
import { paletteState } from "./palette/state.js";
import { closingKey } from "./palette/toggle.js";
import type { Entry, PalettePage } from "./palette/types.js";
import { isEmacsEditing, showPrompts } from "./prompt/show.js";
import type { AttachPromptOptions } from "./prompt.js";
import { together } from "./shared/dom.js";

export type { PaletteItem, PalettePage, PaletteSource } from "./palette/types.js";

export interface PaletteOptions
  extends Omit<PalettePage, "title">,
    AttachPromptOptions,
    Omit<MinibufferOptions, "loop">,
    Pick<ReadCommandOptions, "predicate" | "properties"> {
  /** The name of the command that opens it, to bind a key to. Default: `command-palette`. */
  readonly command?: string;
}

export interface Palette {
  /** For the application's own prompts, which show in the same way. */
  readonly minibuffer: Minibuffer;
  /** Opens it, unless a prompt is open. It can be a handler of `bindKeys`. */
  open(): void;
  /** Opens it at a page of your own, from which Backspace leads to the commands. */
  openPage(page: PalettePage): void;
  dispose(): void;
}

/**
 * Makes a palette of the context's commands with their keys, the latest used first, and defines the command that
 * opens it. It works with no loop too. The focus is back where it was before the chosen command runs.
 */
export function commandPalette(context: KeyContext, options: PaletteOptions = {}): Palette {
  const { command = "command-palette", predicate, properties } = options;
  const loop = context.loop ?? commandLoop(context.options);
  const minibuffer = createMinibuffer({ live: true, ...options, loop });
  const isEmacs = isEmacsEditing(minibuffer, options.editing);
  const usesCompletion =
    options.styles ??
    options.categories ??
    properties ??
    (options.live === false || options.ignoreCase === false);
  const commands = (): Entry<string>[] =>
    commandEntries(context).filter((entry) => predicate?.(entry.title, entry.command) ?? true);
  const state = paletteState(context, {
    root: () => options,
    commands,
    recent: () => minibuffer.history("command").items,
    limit: options.limit,
  });
  let firstPage: PalettePage | undefined;
  /** While the palette is open: which prompt it is, and which key closes it. */
  let shown: { readonly id: number | undefined; isClosing(event: KeyboardEvent): boolean } | undefined;

  async function read(signal: AbortSignal): Promise<Entry<string> | undefined> {
    const page = firstPage;
    firstPage = undefined;
    const label = context.words.palette;
    if (usesCompletion && !page) return readEntry(minibuffer, label, commands(), { properties, signal });
    state.open(page);
    const row = readRow(minibuffer, label, state, signal);
    shown = { id: minibuffer.getSnapshot()?.id, isClosing: closingKey(context, command) };
    return row.finally(() => {
      shown = undefined;
      state.close();
    });
  }

  async function run({ prefix, signal }: CommandContext): Promise<unknown> {
    if (state.getSnapshot().isOpen) return undefined;
    const entry = await read(signal);
    if (entry?.command !== undefined && loop.getCommand(entry.command))
      return loop.commandExecute(entry.command, { prefix, args: entry.args, record: true });
    return entry && runRow(context, entry);
  }

  function openPage(page?: PalettePage): void {
    if (minibuffer.getSnapshot()) return;
    firstPage = page;
    loop.runAction({ command });
  }

  return {
    minibuffer,
    open: () => openPage(),
    openPage,
    dispose: together(
      showPrompts(minibuffer, context, isEmacs, ({ id }) =>
        id === shown?.id ? openPromptView(minibuffer, context, state, { ...shown, isEmacs }) : undefined,
      ),
      loop.defineCommands({ [command]: { title: context.words.palette, hidden: true, run } }),
      // A loop of our own has nobody else to tell of a handler that threw.
      context.loop ? undefined : loop.on("error", (error) => reportError(error)),
    ),
  };
}
