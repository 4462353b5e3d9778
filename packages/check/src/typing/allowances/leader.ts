import type { Key } from "@keybook/core";
import type { Allowance } from "./types.js";

const LEADER = /^<(local)?leader>$/i;
/** What it is most often set to. A keymap may also leave it out, and keep the keys after it in a map of their own. */
const USUAL = [["<leader>"], ["SPC"], ["\\"], [","], ["C-b"], ["C-a"], []] as Key[][];

/** Vim's `<leader>` and tmux's "prefix", which a keymap has as the key that it was set to. */
export const leader: Allowance = {
  name: "leader",
  variants: (keys) =>
    keys.length > 1 && keys.some((key) => LEADER.test(key))
      ? USUAL.map((usual) => keys.flatMap((key) => (LEADER.test(key) ? usual : key)))
      : [],
};
