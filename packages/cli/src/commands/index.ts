import {
  CONFIG_FLAGS,
  type Flag,
  FROM,
  MANUAL_FLAGS,
  NOTATION,
  OUTPUT_FORMATS,
  PUBLIC,
} from "../args/flags.js";
import type { Call } from "../args/parse.js";

/** What is known of a command without loading it: enough for help and for checking a call. */
export interface Command {
  operands: string;
  maxOperands: number;
  summary: string;
  details: string;
  flags: readonly Flag[];
  examples: readonly string[];
  /** `run` gives the exit code. */
  load(): Promise<{ run(call: Call): Promise<number> }>;
}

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
      help: "A folder for site and markdown; a file, or - for standard output, for html and text",
    },
    { name: "to", value: "FORMAT", choices: OUTPUT_FORMATS, help: "What to write (default: site)" },
    PUBLIC,
    { name: "force", help: "Write despite errors, and over files that Keybook did not write" },
    { name: "strict", help: "Fail on warnings too" },
    { name: "quiet", short: "q", help: "Print only diagnostics" },
    ...MANUAL_FLAGS,
  ],
  examples: ["manual.texi -o site", "docs --notation pc --keymap keys.json", "manual.texi --to text"],
  load: () => import("./build.js"),
};

const serve: Command = {
  operands: "INPUT",
  maxOperands: 1,
  summary: "Preview a manual, reloading on save",
  details: `${INPUT} The site is served to this computer only, and nothing is written.`,
  flags: [
    { name: "port", short: "p", value: "NUMBER", help: "Default: 4280, or the next free one; 0 for any" },
    PUBLIC,
    ...MANUAL_FLAGS,
  ],
  examples: ["docs", "manual.texi --port 8000"],
  load: () => import("./serve.js"),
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

/** Every command, in the order of the help. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(Object.entries({ build, serve, keys }));
