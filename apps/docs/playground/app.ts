import { type CommandLoop, commandLoop, emacs, emacsMacros, persistCommands } from "@keybook/commands";
import { attachLoop, detectPlatform } from "@keybook/dom";
import { type KeyContext, keyContext } from "@keybook/dom/context";
import { storeOverrides } from "@keybook/dom/key-editor";
import { commandPalette } from "@keybook/dom/palette";
import type { Files } from "@keybook/files";
import type { Keymap } from "@keybook/keymap";
import { type KeymapOverrides, keymapFile, keymapOverrides } from "@keybook/keymap/file";
import { nameLastKbdMacro, promptCodes } from "@keybook/minibuffer";
import { icon } from "./dom.js";
import { editCommands } from "./editor/edit-commands.js";
import type { Editor } from "./editor/editor.js";
import { fileCommands } from "./editor/file-commands.js";
import { lineCommands } from "./editor/line-commands.js";
import { typing } from "./editor/typing.js";
import { keyCommands } from "./key-commands.js";
import * as defaults from "./keys.js";
import { createMenus } from "./menus.js";
import { loadSettings, openStorage } from "./settings.js";

export interface App {
  readonly loop: CommandLoop;
  /** What every widget, and the manual, follows. */
  readonly context: KeyContext;
  /** The default keys with the user's changes over them. */
  readonly overrides: KeymapOverrides;
  readonly popup: Keymap;
}

/** Joins the editor to its keys: keymaps, then a command loop, then commands. */
export function createApp(editor: Editor, files: Files): App {
  const platform = detectPlatform();
  const storage = openStorage();

  const overrides = keymapOverrides(keymapFile(defaults, { active: ["editing", "global"] }));
  const editing = overrides.layer("editing");
  const global = overrides.layer("global");
  const typed = typing(editor);

  const loop = commandLoop({
    platform,
    maps: () =>
      document.activeElement === editor.field ? { local: editing, global: [global, typed.map] } : global,
  });
  loop.on("error", (error) => console.error(error));
  // Wherever a command was chosen, it is about the text. A macro's keys then find the editing map.
  loop.on("preCommand", ({ command }) => {
    if (loop.getSnapshot().depth === 0 && command !== "set-notation")
      editor.field.focus({ preventScroll: true });
  });

  const store = storeOverrides(overrides, storage, { onError: loop.reportError });
  const settings = loadSettings(storage, platform, loop.reportError);
  const { bars, popup } = createMenus({
    editor,
    settings,
    isRecording: () => loop.getSnapshot().recording,
    hasMacro: () => loop.lastKbdMacro !== undefined,
    hasChangedKeys: () => overrides.getSnapshot().length > 0,
  });
  const context = keyContext({
    loop,
    maps: [editing, global, bars],
    notation: settings.notation,
    commands: {
      "universal-argument": { title: "Prefix argument" },
      // They come with the macros, but cannot repeat typing that the browser has done.
      repeat: { hidden: true },
      "repeat-complex-command": { hidden: true },
    },
    icon,
  });
  const { minibuffer } = commandPalette(context, { storage });

  loop.defineCodes(promptCodes(minibuffer));
  loop.defineCommands({
    ...typed.commands,
    ...fileCommands(editor, minibuffer, files),
    ...editCommands(editor, minibuffer),
    ...lineCommands(editor),
    ...keyCommands({ context, minibuffer, overrides, store, settings }),
    // Emacs's prefix arguments and macros, without its keys for them.
    ...emacs.commands,
    ...emacsMacros.commands,
    "name-macro": nameLastKbdMacro(minibuffer),
  });
  persistCommands(loop, storage);

  attachLoop(window, loop);
  // A text field keeps its plain keys and pastes from the page, unless it is itself the target.
  attachLoop(editor.field, loop);
  return { loop, context, overrides, popup };
}
