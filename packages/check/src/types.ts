import type { KeymapSource } from "@keybook/markup";
import type { Diagnostic } from "@keybook/texinfo";
import type { Fix } from "./report/fixes.js";

export interface CheckOptions {
  /** The application's keymaps. Without them, keys are counted but not checked. */
  keymap?: KeymapSource | undefined;
  /** The keymaps as they were. Each mention of a key that has since moved is reported as `moved-key`. */
  previous?: KeymapSource | undefined;
  /** Keys that are never reported, in any notation. */
  ignoreKeys?: readonly string[] | undefined;
  /** Whether a line is never reported. `keybook-ignore` comments do the same from within the source. */
  ignoreLine?: ((file: string, line: number) => boolean) | undefined;
  /** Gives the text of a parsed manual's file. With it, comments can silence keys, and keys in code are fixed. */
  readSource?: ((file: string) => string | undefined) | undefined;
  /** Whether keys are also held to words that only describe a command. Default: `true`, which takes longer. */
  descriptions?: boolean | undefined;
  /** Fills `list` in the result. Default: `false`. */
  list?: boolean | undefined;
  /** Reports names that are no key, as `unknown-key`. Default: `false`. */
  unknownKeys?: boolean | undefined;
  /** Reports keys that the manual spells in more than one way, as `mixed-spelling`. Default: `false`. */
  spellings?: boolean | undefined;
  /** Reports commands with a key that the manual never names, as `unmentioned-command`. Default: `false`. */
  unmentioned?: boolean | undefined;
}

/** A key that the docs name, and what became of it. */
export interface ListedKey {
  file: string;
  line: number;
  column: number;
  /** The column after it, unless it goes on in the next line. */
  endColumn?: number;
  /** As written, without markup. */
  text: string;
  verdict: "holds" | "wrong" | "unchecked";
  /** For people: what it runs, what is wrong with it, or why it could not be judged. */
  reason: string;
  /** How the page names the command, such as `row` or `description`. */
  shape?: string;
  /** The allowance without which it would not hold, such as `prefix-argument`. */
  allowance?: string;
}

export interface CheckResult {
  /** How often the docs say which command a key runs, and for how many of those the keymaps have the answer. */
  claims: { found: number; checked: number };
  /** How many keys the docs name, with or without a command, and how many of them were found right or wrong. */
  keys: { seen: number; checked: number };
  /** By file, line and column. A manual's own are not among them. */
  diagnostics: Diagnostic[];
  /** For the diagnostics that have one right answer. No two overlap. */
  fixes: Fix[];
  /** Every key, in the order of the diagnostics, if the option `list` is on. */
  list?: ListedKey[];
}
