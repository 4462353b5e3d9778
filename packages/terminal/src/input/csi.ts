import type { Keys } from "@keybook/core";
import { modifiersOf, typed, unshifted } from "./candidates.js";
import { codeKey, otherKey, printable } from "./code-keys.js";
import { csiKey } from "./function-keys.js";
import type { MouseReport } from "./mouse.js";

/** What a known sequence means. */
export type Meaning =
  /** `legacy` keys are those to which Alt may add an ESC in front. */
  | { readonly type: "keys"; readonly presses: Keys[]; readonly repeat?: boolean; readonly legacy?: boolean }
  | { readonly type: "mouse"; readonly report: MouseReport }
  | { readonly type: "focus"; readonly focused: boolean }
  | { readonly type: "paste" }
  | { readonly type: "nothing" };

export const mouseAt = (code: number, column: number, row: number, released = false): Meaning => ({
  type: "mouse",
  report: { code, released, position: { x: Math.max(column - 1, 0), y: Math.max(row - 1, 0) } },
});

export const legacyKey = (keys: Keys | undefined): Meaning | undefined =>
  keys && { type: "keys", presses: [keys], legacy: true };

/** Answers to queries: the cursor, the device, keyboard flags, modes and the window. */
const reply = /^(\??\d+;\d+R|[?>][\d;]+[cun]|\??\d+;\d+\$y|\d+;\d+;\d+t|201~)$/;

/** Reads `CSI parameters final`. */
export function csiMeaning(parameters: string, final: string): Meaning | undefined {
  const whole = parameters + final;
  if (whole === "200~") return { type: "paste" };
  if (whole === "I" || whole === "O") return { type: "focus", focused: whole === "I" };
  const mouse = /^(<?)(\d{1,3});(-?\d{1,5});(-?\d{1,5})[Mm]$/.exec(whole);
  if (mouse && (mouse[1] || final === "M")) {
    return mouseAt(Number(mouse[2]) - (mouse[1] ? 0 : 32), Number(mouse[3]), Number(mouse[4]), final === "m");
  }
  const key = /^[\d;:]*$/.test(parameters) ? keyMeaning(parameters, final) : undefined;
  return key ?? (reply.test(whole) ? { type: "nothing" } : undefined);
}

function keyMeaning(parameters: string, final: string): Meaning | undefined {
  const [[code, shifted, layout] = [], [modifier, action] = [], third = []] = parameters
    .split(";")
    .map((field) => field.split(":").map((part) => (part ? Number(part) : undefined)));
  const modifiers = modifiersOf(modifier);
  const isOtherKey = final === "~" && code === 27;
  let presses: Keys[];
  if (isOtherKey) presses = [otherKey(third[0] ?? 0, modifiers)];
  else if (final === "u" && code !== undefined) {
    const keys = codeKey({ code, shifted, layout, modifiers });
    const text = unshifted(modifiers).length ? [] : third.flatMap((point) => printable(point) ?? []);
    presses = text.length ? text.map((each) => [...typed(each), ...(text[1] ? [] : keys)]) : [keys];
  } else {
    const keys = third.length ? undefined : csiKey(final, code, modifier);
    if (!keys) return undefined;
    presses = [keys];
  }
  if (action === 3 || !presses[0]?.length) return { type: "nothing" };
  return { type: "keys", presses, repeat: action === 2, legacy: final !== "u" && !isOtherKey };
}
