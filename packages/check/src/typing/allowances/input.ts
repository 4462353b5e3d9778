import { isEmacsLike, isWrittenForEmacs } from "./emacs.js";
import type { Allowance } from "./types.js";

/**
 * What is typed at a command's prompt, as in `C-x C-f notes RET` and `fx`. Only in Emacs may that start with a chord,
 * or with the key itself: elsewhere, `Ctrl+K Ctrl+S` and `g g` are sequences.
 */
export const input: Allowance = {
  name: "input",
  tail(written, start, bindings) {
    const [last, next] = [written.strokes[start - 1], written.strokes[start]];
    if (next?.type !== "key" || last?.type !== "key") return true;
    const isPlain = next.modifiers.length === 0;
    if (isPlain && last.modifiers.length === 0 && next.base === last.base) return false;
    if (isPlain && (/^\d$/.test(next.base) || next.start === last.end)) return true;
    return isEmacsLike(bindings) && isWrittenForEmacs(written);
  },
};
