import { type Definition, type Keymap, keymap } from "@keybook/keymap";
import type { Editor } from "./editor/editor.js";
import { NOTATIONS, type Settings } from "./settings.js";

export interface MenuState {
  readonly editor: Editor;
  readonly settings: Settings;
  isRecording(): boolean;
  hasMacro(): boolean;
  hasChangedKeys(): boolean;
}

const LINE: Definition = { separator: true };

/** A menu is a keymap whose bindings have labels. An item's key is only a name, so its place will do. */
const menu = (prompt: string, ...items: Definition[]): Keymap =>
  keymap(Object.fromEntries(items.map((item, index) => [`<item-${index}>`, item])), { prompt });

const submenu = (label: string, ...items: Definition[]): Definition => ({
  label,
  keymap: menu(label, ...items),
});

/** The bars, as a map to make active, and the context menu. No item names a key: the widgets find them. */
export function createMenus({ editor, settings, isRecording, hasMacro, hasChangedKeys }: MenuState) {
  const open = { command: "open-file", label: "Open…" };
  const save = { command: "save", label: "Save" };
  const undo = { command: "undo", label: "Undo", enable: () => editor.buffer.canUndo };
  const redo = { command: "redo", label: "Redo", enable: () => editor.buffer.canRedo };
  const find = { command: "find", label: "Find…" };
  const record = { command: "start-kbd-macro", label: "Record a macro", enable: () => !isRecording() };
  const stop = { command: "end-kbd-macro", label: "Stop recording", enable: isRecording };
  const play = { command: "call-last-kbd-macro", label: "Run the last macro", enable: hasMacro };
  const palette = { command: "command-palette", label: "Command palette" };
  const help = { command: "show-help", label: "Show all keys" };
  const changeKeys = { command: "change-keys", label: "Change keys…" };
  const clipboard = [
    { command: "cut", label: "Cut", enable: () => editor.selectedText !== "" },
    { command: "copy", label: "Copy", enable: () => editor.selectedText !== "" },
    { command: "paste", label: "Paste" },
  ];
  const transforms = [
    submenu(
      "Lines",
      { command: "duplicate-line", label: "Duplicate" },
      { command: "move-line-up", label: "Move up" },
      { command: "move-line-down", label: "Move down" },
      { command: "sort-lines", label: "Sort" },
      { command: "delete-line", label: "Delete" },
    ),
    { command: "upper-case", label: "Upper case" },
    { command: "lower-case", label: "Lower case" },
  ];
  const notations = Object.entries(NOTATIONS).map(([name, label]) => ({
    command: "set-notation",
    args: name,
    label: `${label} notation`,
    radio: () => settings.notation === name,
  }));

  const bars = keymap({
    "<menu-bar> <file>": submenu("File", { command: "new-file", label: "New…" }, open, LINE, save, {
      command: "save-as",
      label: "Save as…",
    }),
    "<menu-bar> <edit>": submenu("Edit", undo, redo, LINE, ...clipboard, LINE, ...transforms, LINE, find, {
      command: "go-to-line",
      label: "Go to line…",
    }),
    "<menu-bar> <macros>": submenu("Macros", record, stop, play, {
      command: "name-macro",
      label: "Name the last macro…",
      enable: hasMacro,
    }),
    "<menu-bar> <keys>": submenu("Keys", ...notations, LINE, changeKeys, {
      command: "reset-keys",
      label: "Reset all keys…",
      enable: hasChangedKeys,
    }),
    "<menu-bar> <help>": submenu("Help", palette, help, {
      command: "describe-key",
      label: "Describe a key…",
    }),
    "<tool-bar>": menu(
      "Tools",
      { ...open, icon: "folder" },
      { ...save, icon: "save" },
      LINE,
      { ...undo, icon: "undo" },
      { ...redo, icon: "redo" },
      LINE,
      { ...record, icon: "record", visible: record.enable },
      { ...stop, icon: "stop", visible: stop.enable },
      { ...play, icon: "play" },
      LINE,
      { ...palette, icon: "search" },
    ),
  });
  return { bars, popup: menu("Edit", ...clipboard, LINE, ...transforms, LINE, palette) };
}
