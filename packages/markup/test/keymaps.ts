import { type KeymapFile, parseKeymapFile } from "@keybook/keymap/file";

export const fileOf = (global: object, others: object = {}, commands: object = {}): KeymapFile =>
  parseKeymapFile(
    `// A comment.\n${JSON.stringify({ version: 1, keymaps: { global: { bindings: global }, ...others }, commands })}`,
  );

export const EDITOR: KeymapFile = fileOf(
  {
    "C-x C-f": "open",
    "C-x C-s": "save",
    "C-x 4": { keymap: "windows" },
    "C-/": "undo",
    "C-x u": "undo",
    "C-q": "quote",
    "M-x": "run",
    "M-{": "back",
    "<backtab>": "outdent",
    "C-<return>": "send",
    "<next>": "scroll",
    "<f9>": { macro: "C-x C-s" },
    "<menu-bar> <file> <print>": { command: "print", label: "Print" },
  },
  {
    windows: { bindings: { f: "open-beside" } },
    list: {
      prompt: "Lists",
      bindings: { d: "delete", D: "delete-all", "g g": "top", "<remap> <open>": "list-open" },
    },
  },
  { visit: { aliasOf: "open" }, save: { title: "Save file" }, about: { doc: "Shows the version.\nMore." } },
);

export const APP: KeymapFile = fileOf(
  {
    "Mod+S": "file.save",
    "Mod+Shift+P": "palette",
    "Ctrl+K Ctrl+W": "close",
    F2: "rename",
    j: "down",
    "Ctrl+|": "split",
  },
  {},
  { "file.save": { title: "Save" } },
);
