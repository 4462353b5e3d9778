import { formatKeys, type Keys, resolveMod } from "@keybook/core";
import { keymap, pathOf } from "../keymap.js";
import { define } from "../layer.js";
import { lookup } from "../lookup.js";
import type { Keymap } from "../types.js";
import type { Rule } from "./vscode-rules.js";

export const GLOBAL = "global";

const isRemoval = ({ command }: Rule): boolean => command.startsWith("-");

const pressOf = (keys: Keys | undefined): string => String(keys?.map((key) => resolveMod(key, undefined)));

/**
 * In an extension, a removal takes out every rule that it fits. In a user's file it is aimed at the defaults,
 * and often follows the same rule under a new condition, so there it takes out only its like, written before it.
 */
function surviving(rules: readonly Rule[], isExtension: boolean): Rule[] {
  const removals = new Map<string, [Rule, number][]>();
  for (const [index, rule] of rules.entries()) {
    if (isRemoval(rule) && !removals.get(rule.command)?.push([rule, index]))
      removals.set(rule.command, [[rule, index]]);
  }
  const isRemoved = (rule: Rule, index: number): boolean | undefined =>
    removals
      .get(`-${rule.command}`)
      ?.some(
        ([{ keys, when }, position]) =>
          (isExtension ? !when || when === rule.when : position > index && when === rule.when) &&
          (!keys || pressOf(keys) === pressOf(rule.keys)),
      );
  return rules.filter((rule, index) => !isRemoval(rule) && !isRemoved(rule, index));
}

/** One map for each condition. As in VS Code, a later rule wins. */
export function buildKeymaps(
  rules: readonly Rule[],
  isExtension: boolean,
  warn: (rule: Rule, reason: string) => void,
): Map<string, Keymap> {
  const keymaps = new Map([[GLOBAL, keymap({}, { name: GLOBAL })]]);
  function mapOf({ when }: Rule): Keymap {
    const name = when === GLOBAL ? `(${when})` : when || GLOBAL;
    if (!keymaps.has(name)) keymaps.set(name, keymap({}, { name }));
    return keymaps.get(name) as Keymap;
  }

  for (const rule of surviving(rules, isExtension)) {
    const { keys = [], command, args } = rule;
    const map = mapOf(rule);
    const path = pathOf(keys);
    for (let length = 1; length < keys.length; length++) {
      const prefix = keys.slice(0, length);
      const found = lookup(map, prefix);
      if (found.type !== "command") continue;
      warn(rule, `This makes ${formatKeys(prefix, "pc")} a prefix, so it no longer runs ${found.command}`);
      map.remove(prefix);
    }
    define(map, path, { command: command || null, ...(args !== undefined && { args }) }, true);
  }
  // The default that a removal is aimed at is not in the file, but its key is known to be off.
  for (const rule of rules) {
    const { keys } = rule;
    if (!keys || !isRemoval(rule)) continue;
    const map = mapOf(rule);
    const isFree = keys.every((_, index) => lookup(map, keys.slice(0, index + 1)).type !== "command");
    if (isFree && lookup(map, keys).type !== "prefix") map.set(keys, null);
  }
  return keymaps;
}
