import type { Key } from "@keybook/core";
import { isEmacsLike } from "./emacs.js";
import type { Allowance } from "./types.js";

/** A click is a press and a release. On a link, Emacs takes a click of the first button for one of the second. */
export const click: Allowance = {
  name: "click",
  fallbacks: (key, bindings) => (key === "<mouse-1>" && isEmacsLike(bindings) ? ["<mouse-2>" as Key] : []),
  variants(keys) {
    const pressed = keys.map((key) => key.replace(/<(?:drag-)?(mouse-\d+)>$/, "<down-$1>") as Key);
    return pressed.some((key, index) => key !== keys[index]) ? [pressed] : [];
  },
};
