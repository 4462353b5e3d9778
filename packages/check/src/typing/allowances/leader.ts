import type { Key } from "@keybook/core";
import type { Allowance } from "./types.js";

const LEADER = /^<(local)?leader>$/i;

/** Vim's `<leader>`, which a keymap has as the key that it was set to. */
export const leader: Allowance = {
  name: "leader",
  variants: (keys) =>
    keys.some((key) => LEADER.test(key))
      ? ["<leader>", "SPC", "\\", ","].map((usual) =>
          keys.map((key) => (LEADER.test(key) ? (usual as Key) : key)),
        )
      : [],
};
