import type { Key } from "@keybook/core";
import { findKeyOrEmptyPrefix, follow, remap, rootOf } from "./resolve.js";
import { REMAP, toKeys } from "./steps.js";
import { promptOf, type Target, targetOf } from "./target.js";
import type { Binding, Keymaps, KeySequence, LookupOptions } from "./types.js";

export interface PrefixTarget<Command extends string = string> {
  readonly type: "prefix";
  readonly prompt?: string;
  readonly binding: Binding<Command>;
}

export type KeyBinding<Command extends string = string> =
  Target<Command> | PrefixTarget<Command> | { readonly type: "unbound" };

/** `tooLong` says that the first `length` keys are already no prefix. */
export type LookupResult<Command extends string = string> =
  KeyBinding<Command> | { readonly type: "tooLong"; readonly length: number };

function resolve(
  maps: Keymaps,
  sequence: KeySequence,
  options: LookupOptions,
  effective: boolean,
): LookupResult {
  const keys = toKeys(sequence);
  const root = rootOf(maps, Object.assign({}, options, { defaults: effective }));
  const { found, length } = follow(root, keys, findKeyOrEmptyPrefix);
  if (length < keys.length) return effective ? { type: "unbound" } : { type: "tooLong", length };
  if (!found) return { type: "unbound" };
  if (found.level) return { type: "prefix", prompt: promptOf(found), binding: found.binding };
  return targetOf(found, effective ? remap(root, found) : found);
}

/** What exactly these keys are bound to, without default bindings or remapping. Conditions are asked. */
export const lookup = <Command extends string>(
  maps: Keymaps<Command>,
  keys: KeySequence,
  options: LookupOptions = {},
): LookupResult<Command> => resolve(maps, keys, options, false) as LookupResult<Command>;

/** What these keys run: like `lookup`, but with default bindings and remapping. */
export const keyBinding = <Command extends string>(
  maps: Keymaps<Command>,
  keys: KeySequence,
  options: LookupOptions = {},
): KeyBinding<Command> => resolve(maps, keys, options, true) as KeyBinding<Command>;

/** The command that runs in place of `command` in these maps, if it is remapped. */
export function commandRemapping<Command extends string>(
  maps: Keymaps<Command>,
  command: NoInfer<Command>,
  options: LookupOptions = {},
): Command | undefined {
  const result = lookup(maps, [REMAP as Key, `<${command}>` as Key], options);
  return result.type === "command" ? result.command : undefined;
}
