/** A keymap file that uses every property, written as it would be saved. */
export const sample = `{
  "version": 1,
  "notation": "pc",
  "active": ["global"],
  "keymaps": {
    "global": {
      "bindings": {
        "C-x C-f": "open",
        "C-x 4": { "keymap": "windows" },
        "Mod-s": { "command": "save", "args": { "all": [true, 1] }, "when": "dirty", "preferred": true },
        "<f9>": { "macro": "C-n C-a" },
        "<f8>": { "alias": { "keymap": "windows", "keys": "f" } },
        "M-0 .. M-9": "digit",
        "2": "two",
        "1": "one",
        "<menu-bar> <file>": { "label": "File" },
        "<menu-bar> <file> <open>": { "command": "open", "label": "Open…", "help": "Opens", "icon": "folder" },
        "<menu-bar> <file> <line>": { "separator": true },
        "<menu-bar> <file> <wrap>": { "command": "wrap", "enable": "text", "visible": true, "toggle": "on" },
        "<menu-bar> <file> <big>": { "command": "big", "radio": false }
      }
    },
    "windows": {
      "prompt": "Window",
      "bindings": {
        "f": "open-beside",
        "g": "go"
      }
    },
    "list": {
      "parents": ["windows"],
      "bindings": {
        "f": null,
        "<remap> <open>": "list-open"
      }
    }
  },
  "commands": {
    "open": { "title": "Open file", "doc": "Opens a file." },
    "visit": { "aliasOf": "open" }
  }
}
`;
