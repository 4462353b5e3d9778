import type { Allowance } from "./types.js";

/** Vim's count, as in `3j` and `<n>G`. */
export const count: Allowance = {
  name: "count",
  lead({ strokes }) {
    const isCount = (index: number): boolean => {
      const [stroke, next] = [strokes[index], strokes[index + 1]];
      if (!stroke || next?.start !== stroke.end) return false;
      return stroke.type === "key"
        ? stroke.manner === "bare" && /^\d$/.test(stroke.base)
        : stroke.type === "blank";
    };
    let length = 0;
    while (isCount(length)) length++;
    return length;
  },
};
