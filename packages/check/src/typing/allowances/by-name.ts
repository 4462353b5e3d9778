import type { Allowance } from "./types.js";

const PALETTE = /^((Mod-|C-)(S-)?p|s-[pP]|<f1>)$/;

/** `M-x save`, and the command palette of an extension's host, as in "run **Save** (`Ctrl+Shift+P`)". */
export const byName: Allowance = {
  name: "by-name",
  exempts({ text, strokes }, keys, bindings) {
    if (keys[0] === "M-x")
      return strokes.length > 1 && (/(^| )M-x /.test(text) || /(\+|-)x [a-z]\S/i.test(text));
    return bindings.isPartial && PALETTE.test(keys.join(" ")) && bindings.at(keys).length === 0;
  },
};
