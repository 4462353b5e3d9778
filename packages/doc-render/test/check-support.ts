import { type CheckOptions, type CheckResult, checkKeys } from "@keybook/doc-render/check";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import { type KeymapFile, parseKeymapFile } from "@keybook/keymap/file";
import { type Manual, parseTexinfo } from "@keybook/texinfo";

export type Syntax = "texinfo" | "markdown";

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

export const parse = (source: string, syntax: Syntax = "texinfo"): Manual =>
  syntax === "texinfo" ? parseTexinfo(source) : parseMarkdown(source);

export const check = (source: string, syntax?: Syntax, options?: CheckOptions): CheckResult =>
  checkKeys(parse(source, syntax), { keymap: EDITOR, ...options });
