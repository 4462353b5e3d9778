import type { NotationName, ReadableNotationName } from "@keybook/core";

/** A flag of the command line. */
export interface Flag {
  /** What follows `--`. */
  name: string;
  short?: string;
  /** What help calls its value. A flag without one is a switch, which `--no-NAME` turns off. */
  value?: string;
  choices?: readonly string[];
  help: string;
}

const READABLE: readonly ReadableNotationName[] = [
  "emacs",
  "emacs-classic",
  "naked",
  "info",
  "pc",
  "mac",
  "vim",
];
export const NOTATIONS: readonly NotationName[] = [...READABLE, "texinfo", "aria"];
export const MANUAL_NOTATIONS: readonly (NotationName | "written" | "untranslated")[] = [
  ...NOTATIONS,
  "written",
  "untranslated",
];

/** The notation for keys that no author wrote, if this is one. */
export const keyNotation = (name: string | undefined): NotationName | undefined =>
  NOTATIONS.find((notation) => notation === name);

export const OUTPUT_FORMATS = ["site", "html", "markdown", "text", "info", "epub"] as const;
export const SPLITS = ["node", "section", "chapter"] as const;
export const REPORT_FORMATS = ["text", "json", "github"] as const;

export const NOTATION: Flag = {
  name: "notation",
  value: "NAME",
  choices: NOTATIONS,
  help: "How keys are spelled",
};

export const MANUAL_NOTATION: Flag = { ...NOTATION, choices: MANUAL_NOTATIONS };

export const FROM: Flag = {
  name: "from",
  value: "NAME",
  choices: READABLE,
  help: "The notation of TEXT, which is otherwise detected",
};

export const SAFE: Flag = {
  name: "safe",
  help: "For files from strangers: no raw HTML, no files from outside, no keymap module",
};

export const PUBLIC: Flag = { name: "public", value: "DIR", help: "A folder of more files for the site" };

export const SPLIT: Flag = {
  name: "split",
  value: "UNIT",
  choices: SPLITS,
  help: "What gets a page of the site, a node by default",
};

export const CHEAT_SHEET: Flag = {
  name: "cheat-sheet",
  help: "With a keymap, add a page of all keys. A site has one unless --no-cheat-sheet is given",
};

export const CONFIG_FLAGS: readonly Flag[] = [
  { name: "config", value: "FILE", help: "The configuration file (default: keybook.config.json)" },
  { name: "no-config", help: "Read no configuration file" },
];

/** The flags of every command that loads a manual. */
export const MANUAL_FLAGS: readonly Flag[] = [
  MANUAL_NOTATION,
  {
    name: "keymap",
    value: "FILE",
    help: "A keymap in any known format, or FILE#a.b for a part of it. May be given several times",
  },
  { name: "include", short: "I", value: "DIR", help: "Also look here for includes and images" },
  { name: "define", short: "D", value: "'NAME VALUE'", help: "Set a Texinfo flag, as @set does" },
  { name: "undefine", short: "U", value: "NAME", help: "Clear a Texinfo flag" },
  SAFE,
  ...CONFIG_FLAGS,
];
