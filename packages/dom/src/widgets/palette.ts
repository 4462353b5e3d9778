import { type CommandContext, commandLoop } from "@keybook/commands";
import {
  createMinibuffer,
  type Minibuffer,
  type MinibufferOptions,
  type ReadCommandOptions,
  readCommand,
} from "@keybook/minibuffer";
import type { RowKeys } from "./prompt/list.js";
import { showPrompts } from "./prompt/show.js";
import type { AttachPromptOptions } from "./prompt.js";
import type { KeyContext } from "./shared/context-types.js";
import { together } from "./shared/dom.js";

export interface PaletteOptions
  extends AttachPromptOptions,
    Omit<MinibufferOptions, "loop">,
    Pick<ReadCommandOptions, "predicate" | "properties"> {
  /** The name of the command that opens it, to bind a key to. Default: `command-palette`. */
  readonly command?: string;
}

export interface Palette {
  /** For the application's own prompts, which show in the same dialog. */
  readonly minibuffer: Minibuffer;
  /** Opens it, unless a prompt is open. It can be a handler of `bindKeys`. */
  open(): void;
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

  /** While it is open: the command of each title, but for titles that several share. */
  const named = new Map<string, string | undefined>();

  // The minibuffer knows the keys only as they were when it opened.
  const rowKeys: RowKeys = (row) => {
    const name = named.get(row.text);
    return name === undefined ? row.keys : context.whereIs(name)[0];
  };

  /** Lends the loop the context's titles, and its handlers as commands, just while the list is made. */
  function read(signal: AbortSignal): Promise<string> {
    const entries = context.commandNames().map((name) => {
      const { title, hidden } = context.describe(name);
      named.set(title, named.has(title) ? undefined : name);
      return [name, { title, hidden, run() {} }];
    });
    const settings = { maps: context.maps(), titles: true, predicate, properties, signal };
    const takeBack = loop.defineCommands(Object.fromEntries(entries));
    try {
      return readCommand(minibuffer, context.words.palette, settings);
    } finally {
      takeBack();
    }
  }

  async function run({ prefix, signal }: CommandContext): Promise<unknown> {
    const name = await read(signal).finally(() => named.clear());
    if (loop.getCommand(name)) return loop.commandExecute(name, { prefix, record: true });
    return context.run({ command: name });
  }

  return {
    minibuffer,
    open() {
      if (!minibuffer.getSnapshot()) loop.runAction({ command });
    },
    dispose: together(
      showPrompts(minibuffer, context, options.editing, rowKeys),
      loop.defineCommands({ [command]: { title: context.words.palette, hidden: true, run } }),
      // A loop of our own has nobody else to tell of a handler that threw.
      context.loop ? undefined : loop.on("error", (error) => reportError(error)),
    ),
  };
}
