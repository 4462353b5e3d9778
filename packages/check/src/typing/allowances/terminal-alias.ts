import type { Key } from "@keybook/core";
import type { Allowance } from "./types.js";

const SAME_CHARACTER: Readonly<Record<string, string>> = { SPC: "@", "@": "SPC", "/": "_", _: "/" };

/** Pairs that terminals send as one character. The hosts of extensions, an editor or a browser, tell them apart. */
export const terminalAlias: Allowance = {
  name: "terminal-alias",
  fallbacks(key, { isPartial }) {
    const [, held, base = ""] = /^(.*C-(?:[HMSs]-)*)(SPC|[@/_])$/.exec(key) ?? [];
    return held && !isPartial ? [(held + SAME_CHARACTER[base]) as Key] : [];
  },
};
