import type { Platform } from "@keybook/core";
import { inline, type Printable, type PrintableMember, print } from "../json/print.js";
import type { Keymap } from "../types.js";
import { nameKeymaps } from "./from-memory.js";
import { printLike } from "./restore.js";
import type { KeymapFile } from "./types.js";
import { VERSION } from "./version.js";
import { type WriteContext, writeBindings } from "./write-binding.js";

export interface StringifyOptions {
  /** Leaves out conditions and filters that are functions. Default: they are an error. */
  readonly omitFunctions?: boolean;
}

const present = (members: Record<string, Printable | false | undefined>): PrintableMember[] =>
  Object.entries(members).flatMap(([name, value]) => (value ? [{ name, value }] : []));

const writeKeymap = (
  map: Keymap,
  platforms: readonly Platform[] | undefined,
  context: WriteContext,
): Printable =>
  present({
    prompt: map.prompt !== undefined && inline(map.prompt),
    platforms: platforms && inline(platforms),
    parents: map.parents.length > 0 && inline(map.parents.map((parent) => context.names.get(parent))),
    bindings: writeBindings(map, context),
  });

/**
 * The text of a keymap file, with the maps as they are now. `parseKeymapFile` reads it back to the same.
 * A file that was read keeps its comments and its spellings of keys.
 * @throws {KeymapError} for a condition or filter that is a function, which no file can hold.
 */
export function stringifyKeymapFile(file: KeymapFile, options: StringifyOptions = {}): string {
  const context = { ...options, names: nameKeymaps(file.keymaps) };
  const root = present({
    version: inline(VERSION),
    notation: file.notation && inline(file.notation),
    partial: file.partial && inline(true),
    active: inline(file.active),
    keymaps: [...context.names].map(([map, name]) => ({
      name,
      value: writeKeymap(map, file.platforms?.get(name), context),
    })),
    commands:
      file.commands.size > 0 && [...file.commands].map(([name, info]) => ({ name, value: inline(info) })),
  });
  return file.source ? printLike(root, file.source) : print(root);
}
