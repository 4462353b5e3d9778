import {
  CHEAT_SHEET,
  CONFIG_FLAGS,
  FROM,
  MANUAL_FLAGS,
  NOTATION,
  OUTPUT_FORMATS,
  PUBLIC,
  REPORT_FORMATS,
  SAFE,
  SPLIT,
} from "../args/flags.js";
import type { Command } from "../args/parse.js";

const INPUT = "INPUT is a Texinfo file, a Markdown file, or a folder of Markdown.";

const build: Command = {
  operands: "INPUT",
  maxOperands: 1,
  summary: "Build a manual",
  details: `${INPUT} A build that fails leaves the previous output as it was.`,
  flags: [
    {
      name: "output",
      short: "o",
      value: "PATH",
      help: "A folder for site and markdown; a file, or - for standard output, for the others",
    },
    { name: "to", value: "FORMAT", choices: OUTPUT_FORMATS, help: "What to write, a site by default" },
    SPLIT,
    { name: "fold-case", help: "Make one page of nodes whose names differ only in case" },
    PUBLIC,
    CHEAT_SHEET,
    { name: "force", help: "Write despite errors, and over files that Keybook did not write" },
    { name: "strict", help: "Fail on warnings too" },
    { name: "quiet", short: "q", help: "Print only diagnostics" },
    ...MANUAL_FLAGS,
  ],
  examples: ["manual.texi -o site", "docs --notation pc --keymap keys.json", "manual.texi --to text"],
  isBatch: true,
  load: () => import("./build.js"),
};

const check: Command = {
  operands: "[INPUT...]",
  maxOperands: Infinity,
  summary: "Find stale keys in docs",
  details:
    "INPUT is a file or a folder of Markdown, MDX, Texinfo, Org, AsciiDoc or reStructuredText. With none, the README, " +
    "the docs folder and a keymap are looked for. Any finding makes the exit code 1.",
  flags: [
    { name: "since", value: "REF", help: "Also report keys that have moved since this git revision" },
    { name: "previous", value: "FILE", help: "The same, with the earlier keymap in a file" },
    { name: "fix", help: "Rewrite each stale key that has one certain answer" },
    { name: "list", help: "List every key that was seen, with its verdict and the reason" },
    { name: "format", value: "FORMAT", choices: REPORT_FORMATS, help: "How to report" },
    { name: "unknown-keys", help: "Also report names that are no key" },
    { name: "spellings", help: "Also report keys that are spelled in several ways" },
    { name: "unmentioned", help: "Also report bound commands that are never mentioned" },
    { name: "strict", help: "Also report broken links and the like, and fail on any warning" },
    { name: "quiet", short: "q", help: "Print only diagnostics" },
    ...MANUAL_FLAGS,
  ],
  examples: [
    "README.md --keymap package.json",
    "docs --keymap keys.toml --since origin/main",
    "manual.texi --keymap keys.js --fix",
  ],
  isBatch: true,
  load: () => import("./check.js"),
};

const makeinfo: Command = {
  operands: "FILE",
  maxOperands: Infinity,
  summary: "Stand in for makeinfo, with its flags",
  details: 'Run "keybook makeinfo --help" for them.',
  flags: [],
  examples: ["manual.texi", "--html --no-split -o manual.html manual.texi"],
  isBatch: true,
  readsOwnFlags: true,
  load: () => import("./makeinfo.js"),
};

const serve: Command = {
  operands: "INPUT",
  maxOperands: 1,
  summary: "Preview a manual, reloading on save",
  details: `${INPUT} The site is served to this computer only, and nothing is written.`,
  flags: [
    { name: "port", short: "p", value: "NUMBER", help: "Default: 4280, or the next free one; 0 for any" },
    SPLIT,
    PUBLIC,
    CHEAT_SHEET,
    ...MANUAL_FLAGS,
  ],
  examples: ["docs", "manual.texi --port 8000"],
  load: () => import("./serve.js"),
};

const read: Command = {
  operands: "[MANUAL] [NODE]",
  maxOperands: 2,
  summary: "Read a manual in the terminal",
  details:
    "MANUAL is the name of an installed manual, an Info, Texinfo or Markdown file, or a folder of Markdown. " +
    "Without one, the installed manuals are listed. Press ? for the keys and q to quit. Piped, it prints the node.",
  flags: [
    { name: "apropos", short: "k", value: "TOPIC", help: "Search the indices of all installed manuals" },
    ...MANUAL_FLAGS,
  ],
  examples: ["sed", "docs 'getting started' --notation pc", "manual.texi Install | less", "-k symlink"],
  load: () => import("./read.js"),
};

const keys: Command = {
  operands: "TEXT",
  maxOperands: Infinity,
  summary: "Spell keys in another notation",
  details: "TEXT is a key sequence in any notation. Put -- before one that starts with a hyphen.",
  flags: [NOTATION, FROM, { name: "all", help: "Show every notation, and the spoken form" }, ...CONFIG_FLAGS],
  examples: ["'C-x C-f' --notation pc", "Ctrl+Shift+P --all"],
  load: () => import("./keys.js"),
};

const keymap: Command = {
  operands: "FILE...",
  maxOperands: Number.POSITIVE_INFINITY,
  summary: "Report a keymap's conflicts, or convert it",
  details: "FILE is a keymap in any known format, or FILE#a.b for a part of it. Several are merged.",
  flags: [
    { name: "to", value: "FORMAT", choices: ["json", "texinfo", "markdown"], help: "What to write" },
    { name: "output", short: "o", value: "FILE", help: "Where to write (default: standard output)" },
    NOTATION,
    {
      name: "browser",
      help: "Report keys that browsers reserve. On for Keybook's own files, unless --no-browser is given",
    },
    { name: "strict", help: "Fail on conflicts" },
    SAFE,
    ...CONFIG_FLAGS,
  ],
  examples: [
    "keys.json --strict",
    "package.json --to json -o keys.json",
    "keys.js --to texinfo -o keys.texi",
  ],
  load: () => import("./keymap.js"),
};

const expand: Command = {
  operands: "INPUT",
  maxOperands: 1,
  summary: "Replace key markup in Markdown, for other site generators",
  details: "INPUT is a Markdown file or a folder. Key markup becomes <kbd>, and no other byte changes.",
  flags: [
    {
      name: "output",
      short: "o",
      value: "PATH",
      help: "Where to write (default: INPUT_expanded, or standard output for a file)",
    },
    { name: "switch", help: "Show each visitor their platform's keys, with a switch" },
    { name: "update", help: "Rewrite in place the tables that follow <!-- keytable -->" },
    { name: "check", help: "Fail if such a table is out of date" },
    { name: "force", help: "Write despite errors, and over files that Keybook did not write" },
    { name: "strict", help: "Fail on warnings too" },
    { name: "quiet", short: "q", help: "Print only diagnostics" },
    ...MANUAL_FLAGS.filter(({ name }) => name === "notation" || name === "keymap"),
    ...CONFIG_FLAGS,
  ],
  examples: ["docs -o build/docs --keymap keys.json", "README.md --update --keymap package.json"],
  isBatch: true,
  load: () => import("./expand.js"),
};

const mdbook: Command = {
  operands: "[supports RENDERER]",
  maxOperands: 2,
  summary: "Act as a preprocessor for mdBook",
  details: 'In book.toml, add [preprocessor.keybook] with command = "keybook mdbook" and keymap = "FILE".',
  flags: [],
  examples: ["supports html"],
  load: () => import("./mdbook.js"),
};

/** Every command, in the order of the help. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({ build, check, makeinfo, serve, read, keys, keymap, expand, mdbook }),
);
