import type { Key } from "@keybook/core";
import type { Allowance } from "./types.js";

/** Each shorter length is tried too, so there has to be a bound. */
const LONGEST = 12;

/** `C-u 4 C-k` and `M-5 C-k` for `C-k`. The command loop reads `C-u` itself, so a keymap need not bind it. */
export const prefixArgument: Allowance = {
  name: "prefix-argument",
  lead({ text, strokes }, bindings) {
    const [first] = strokes;
    if (strokes.length < 2 || !first || !/^(C|M|Ctrl|Alt)[-+]/i.test(text)) return 0;
    const words = strokes
      .slice(0, Math.min(LONGEST, strokes.length - 1))
      .map(({ start, end }) => text.slice(start, end));
    const starts = (word: string): boolean => /^(C|Ctrl)[-+]u$|^(([CM]|Alt)[-+]){1,2}(-|\d+|…)$/i.test(word);
    if (!starts(words[0] ?? "")) return 0;
    const key = (/u$/i.test(words[0] ?? "") ? "C-u" : "M-1") as Key;
    const runs = bindings.at([key]).map(({ action }) => action.command);
    if (runs.length > 0 ? !runs.some((command) => /argument/i.test(command)) : !/^[CM]-/.test(text)) return 0;
    const length = words.findIndex((word) => !starts(word) && !/^-?(…|\d*)$/.test(word));
    return length < 0 ? words.length : length;
  },
};
