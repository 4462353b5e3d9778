import type { Key } from "@keybook/core";
import type { Allowance } from "./types.js";

const LEADER = /^<(local)?leader>$/i;
/** What it is most often set to. */
const USUAL = [["<leader>"], ["SPC"], ["\\"], [","], ["C-b"], ["C-a"]] as Key[][];
/** Unless this many keys are under one of those, the keymap may leave it out, and keep its keys in a map of their own. */
const MANY = 20;

/** Vim's `<leader>` and tmux's "prefix", which a keymap has as the key that it was set to. */
export const leader: Allowance = {
  name: "leader",
  variants(keys, bindings) {
    if (keys.length < 2 || !keys.some((key) => LEADER.test(key))) return [];
    const size = (usual: Key[]): number => bindings.under(usual).length;
    const prefixes = USUAL.filter((usual) => size(usual) > 0).sort(
      (first, second) => size(second) - size(first),
    );
    const isInKeymap = prefixes.some((usual) => size(usual) >= MANY);
    return [...prefixes, ...(isInKeymap ? [] : [[]])].map((usual) =>
      keys.flatMap((key) => (LEADER.test(key) ? usual : key)),
    );
  },
};
