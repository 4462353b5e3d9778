import { applyFixes, type CheckOptions, type CheckResult, checkDocuments } from "@keybook/check";
import { type KeymapFile, parseKeymapFile } from "@keybook/keymap/file";

export type Syntax = keyof typeof EXTENSIONS;

const EXTENSIONS = { texinfo: "texi", markdown: "md", mdx: "mdx", org: "org", asciidoc: "adoc", rst: "rst" };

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

export const check = (text: string, syntax: Syntax = "texinfo", options?: CheckOptions): CheckResult =>
  checkDocuments([{ path: `input.${EXTENSIONS[syntax]}`, text }], { keymap: EDITOR, ...options });

export const messages = (source: string, syntax?: Syntax, options?: CheckOptions): string[] =>
  check(source, syntax, options).diagnostics.map(({ message }) => message);

export const fixed = (source: string, syntax?: Syntax, options?: CheckOptions): string =>
  applyFixes(source, check(source, syntax, options).fixes);

/** An extension's keys, with titles. */
export const NOTES: KeymapFile = {
  ...fileOf(
    {
      "Mod+S": "demo.saveNote",
      "Mod+Shift+D": "demo.duplicateNote",
      "Mod+E": "demo.exportNote",
      "Mod+B": "demo.toggleBold",
      "Mod+I": "demo.toggleItalic",
      "Alt+Down": "demo.nextHeading",
      "Alt+Up": "demo.previousHeading",
      "Ctrl+Alt+N T": "demo.insertTable",
      "Ctrl+Alt+N L": "demo.insertLink",
      "Ctrl+Alt+N P": "demo.insertPicture",
    },
    {},
    { "demo.saveNote": { title: "Demo: Save Note…" }, "demo.exportNote": { title: "Demo: Export as PDF" } },
  ),
  notation: "pc",
  partial: true,
};

/** A modal program's keys. */
export const MODAL: KeymapFile = fileOf({
  h: "move_left",
  l: "move_right",
  d: "trash_file",
  D: "erase_file",
  e: "edit_file",
  "g g": "goto_top",
  "g e": "goto_bottom",
  "g d": "goto_definition",
  "g r": "goto_references",
  "C-s": "save_file",
  "C-w v": "split_vertically",
  "M-o": "expand_selection",
  "<prior>": "page_up",
  "<next>": "page_down",
});

/** A Markdown table. */
export const rows = (heading: string, ...lines: string[]): string =>
  [heading, heading.replace(/[^|]+/g, "-"), ...lines].map((line) => `| ${line} |\n`).join("");

/** The line and rule of each report. */
export const reports = (
  source: string,
  keymap: KeymapFile,
  syntax: Syntax = "markdown",
  options?: CheckOptions,
): string[] =>
  check(source, syntax, { keymap, ...options }).diagnostics.map(({ line, rule }) => `${line} ${rule}`);
