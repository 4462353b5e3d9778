import { type Keys, keyCandidates, parseKeys } from "@keybook/core";
import {
  type DescribedBinding,
  describeBindings,
  type Keymaps,
  type KeySequence,
  type ReadResult,
  substituteCommandKeys,
  whereIs,
} from "@keybook/keymap";
import type { Argument } from "./command.js";
import { macroOf } from "./macro-text.js";
import { newReader } from "./maps.js";
import type { CommandLoop, Macro } from "./types.js";

/** Where help looks for keys. */
export interface HelpOptions {
  /** Default: the loop's active maps. */
  readonly maps?: Keymaps;
}

/** What `describeCommand` gives. */
export interface CommandHelp {
  readonly name: string;
  readonly title: string | undefined;
  /** With the keys that it names filled in. */
  readonly doc: string | undefined;
  /** The first line of `doc`. */
  readonly summary: string | undefined;
  /** The keys that run it, the best first. */
  readonly keys: readonly Keys[];
  readonly parameters: readonly Pick<Argument, "type" | "prompt">[];
  readonly disabled: boolean | string;
  /** What it types, if it is a named macro. */
  readonly macro: Macro | undefined;
}

/** What keys do. `help` is there if they run a command that is defined. */
export type KeyHelp = ReadResult & { readonly help?: CommandHelp | undefined };

/** A binding, with what is known of its command. */
export type BindingHelp = DescribedBinding & Pick<CommandHelp, "title" | "summary">;

function docOf(
  loop: CommandLoop,
  name: string,
  maps: Keymaps,
): Pick<CommandHelp, "title" | "doc" | "summary"> {
  const { title, doc: source } = loop.getCommand(name) ?? {};
  const doc = source && substituteCommandKeys(source, maps, loop.options);
  return { title, doc, summary: doc?.split("\n", 1)[0] };
}

/** All that is known of a command. `undefined` if there is none of that name. */
export function describeCommand(
  loop: CommandLoop,
  name: string,
  { maps = loop.activeMaps() }: HelpOptions = {},
): CommandHelp | undefined {
  const command = loop.getCommand(name);
  if (!command) return undefined;
  return {
    name,
    ...docOf(loop, name, maps),
    keys: whereIs(maps, name, loop.options),
    parameters: (loop.interactiveForm(name) ?? [])
      .filter(({ type }) => type !== "context")
      .map(({ type, prompt }) => ({ type, prompt })),
    disabled: command.disabled ?? false,
    macro: macroOf(command),
  };
}

/** What typing `keys` would do, with remapping and translation. Keys after a complete sequence are ignored. */
export function describeKey(
  loop: CommandLoop,
  keys: KeySequence,
  { maps = loop.activeMaps() }: HelpOptions = {},
): KeyHelp {
  const reader = newReader(() => maps, loop.options);
  let result: ReadResult = { type: "pending", keys: [], shiftTranslated: false };
  for (const key of typeof keys === "string" ? parseKeys(keys) : keys) {
    if (result.type === "pending") result = reader.feed(keyCandidates(key));
  }
  return result.type === "command"
    ? { ...result, help: describeCommand(loop, result.command, { maps }) }
    : result;
}

/** Every binding under a prefix, by default all of them, with its command's title and summary. */
export function describePrefix(
  loop: CommandLoop,
  prefix: KeySequence = [],
  { maps = loop.activeMaps() }: HelpOptions = {},
): BindingHelp[] {
  return describeBindings(maps, { ...loop.options, prefix }).map((binding) => {
    const { title, summary } =
      binding.type === "command" ? docOf(loop, binding.command, maps) : ({} as CommandHelp);
    return { ...binding, title, summary };
  });
}
