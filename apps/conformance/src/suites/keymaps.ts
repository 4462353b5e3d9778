import { kbd, keyDescription } from "@keybook/core";
import {
  composeKeymaps,
  type Definition,
  type Keymap,
  KeymapError,
  keyBinding,
  keymap,
  type LookupResult,
  lookup,
  setParents,
  whereIs,
} from "@keybook/keymap";
import type { Suite } from "../answer.js";

type To = { command: string } | { keymap: string } | { macro: string } | null;

type Step = readonly [action: string, ...operands: never[]];

function describe(result: LookupResult): unknown {
  if (result.type === "command") return { command: result.command };
  if (result.type === "macro") return { macro: keyDescription(result.macro) };
  if (result.type === "tooLong") return { tooLong: result.length };
  return result.type === "prefix" ? "prefix" : null;
}

function actionsOn(maps: Map<string, Keymap>): Record<string, (...operands: never[]) => unknown> {
  const map = (name: string): Keymap => maps.get(name) ?? (maps.set(name, keymap()).get(name) as Keymap);
  const definition = (to: To): Definition => {
    if (to && "keymap" in to) return map(to.keymap);
    return to && "macro" in to ? { macro: kbd(to.macro) } : to;
  };
  return {
    set: (name: string, keys: string, to: To) => map(name).set(kbd(keys), definition(to)),
    remove: (name: string, keys: string) => map(name).remove(kbd(keys)),
    parent: (name: string, parent: string) => setParents(map(name), [map(parent)]),
    compose: (name: string, names: string[]) => void maps.set(name, composeKeymaps(names.map(map))),
    lookup: (name: string, keys: string) => describe(lookup(map(name), kbd(keys))),
    binding: (names: string[], keys: string) => describe(keyBinding(names.map(map), kbd(keys))),
    "where-is": (names: string[], command: string) =>
      [
        ...new Set(whereIs(names.map(map), command, { foldMeta: true }).map((keys) => keyDescription(keys))),
      ].sort(),
  };
}

export const operations: Suite["operations"] = {
  keymap: ({ steps }: { steps: readonly Step[] }) => {
    const actions = actionsOn(new Map());
    return steps.map(([action, ...operands]) => {
      const run = actions[action];
      if (!run) throw new Error(`Unknown step ${JSON.stringify(action)}`);
      try {
        const result = run(...operands);
        return result === undefined ? "ok" : result;
      } catch (error) {
        if (error instanceof KeymapError) return "error";
        throw error;
      }
    });
  },
};
