import { type Commands, defineCommand, describeCommand } from "@keybook/commands";
import { formatKeys } from "@keybook/core";
import type { KeyContext } from "@keybook/dom/context";
import { showHelp } from "@keybook/dom/help";
import { type OverrideStore, showKeyEditor } from "@keybook/dom/key-editor";
import type { KeymapOverrides } from "@keybook/keymap/file";
import { type Minibuffer, readItem, yOrN } from "@keybook/minibuffer";
import { NOTATIONS, type Settings, toNotation } from "./settings.js";

interface Parts {
  readonly context: KeyContext;
  readonly minibuffer: Minibuffer;
  readonly overrides: KeymapOverrides;
  readonly store: OverrideStore;
  readonly settings: Settings;
}

/** The commands that are about keys: showing them, spelling them and changing them. */
export function keyCommands({ context, minibuffer, overrides, store, settings }: Parts): Commands {
  const askNotation = () => readItem(minibuffer, "Notation: ", Object.keys(NOTATIONS));
  return {
    "show-help": {
      title: "Show all keys",
      doc: "List every key, with a search.",
      run: () => showHelp(context),
    },
    "describe-key": defineCommand({
      title: "Describe a key",
      doc: "Say what a key does, without doing it.",
      async run({ loop, signal }) {
        const found = await loop.readKeySequence({ prompt: "Press the key to describe", signal });
        const keys = formatKeys(found.keys, context.options.notation, context.options);
        const help = found.type === "command" ? describeCommand(loop, found.command) : undefined;
        loop.message(help ? `${keys} runs ${help.name}. ${help.summary ?? ""}` : `${keys} does nothing`);
      },
    }),
    "set-notation": defineCommand({
      title: "Switch notation",
      doc: "Spell keys as on a PC, as on a Mac, or as Emacs does.",
      async run({ args }) {
        settings.notation = toNotation(args ?? (await askNotation()));
        context.setNotation(settings.notation);
      },
    }),
    "change-keys": {
      title: "Change keys",
      doc: "Give commands other keys. This browser remembers them.",
      run: () => showKeyEditor(context, overrides, { store }),
    },
    "reset-keys": defineCommand({
      title: "Reset all keys",
      doc: "Go back to the keys that the editor came with.",
      async run() {
        if (await yOrN(minibuffer, "Forget all your changes to keys? ")) overrides.reset();
      },
    }),
  };
}
