import { keymap } from "@keybook/keymap";

// Every default key of the editor is written here, once. Menus, the palette, help and the manual look them up.
// None is a key that browsers keep for themselves, such as Mod+N or Mod+W.

const text = keymap(
  { u: "upper-case", l: "lower-case", s: "sort-lines", k: "delete-line", g: "go-to-line" },
  { name: "text", prompt: "Text" },
);

const macros = keymap(
  { r: "start-kbd-macro", s: "end-kbd-macro", j: "call-last-kbd-macro", n: "name-macro" },
  { name: "macros", prompt: "Macros" },
);

/** In force while the text has the focus. */
export const editing = keymap(
  {
    "Mod+Z": "undo",
    "Mod+Shift+Z": "redo",
    "Mod+X": "cut",
    "Mod+C": "copy",
    "Mod+A": "select-all",
    "Mod+F": "find",
    "Mod+D": "duplicate-line",
    "Alt+Up": "move-line-up",
    "Alt+Down": "move-line-down",
    "Ctrl+U": "universal-argument",
    "Mod+E": text,
    "Mod+J": macros,
  },
  { prompt: "Editing" },
);

/** In force anywhere on the page. */
export const global = keymap(
  {
    "Mod+O": "open-file",
    "Mod+S": "save",
    "Mod+Shift+S": "save-as",
    "Mod+K": { command: "command-palette", preferred: true },
    "Alt+X": "command-palette",
    "Mod+/": "show-help",
    F2: "change-keys",
  },
  { prompt: "General" },
);
