import { foldKey, type Key, type Platform, resolveMod } from "@keybook/core";

export { toKeys } from "@keybook/core";

/**
 * One level of a keymap's tree. A key is one step, except that a Meta character takes two: as in Emacs, `M-x` is
 * `x` in the table of `ESC`, because that is what a terminal sends. A step has three spellings: as it was
 * written, as it is stored (`foldStep`), and as it is looked up on a platform (`resolveStep`).
 */
export type Step = string;

/** The first step of a Meta character. It is stored as `ESC`, but a browser must still tell `M-x` from `ESC x`. */
export const META = "M-";
/** The binding for every key that has no other. */
export const DEFAULT = "<t>";
/** The prefix under which a map says which command runs in place of another. */
export const REMAP = "<remap>";

/** `C-<i>` and its kind count as characters, since `Mod-i` may turn into one. */
export const isCharacterStep = (step: Step): boolean => !/<..+>$/.test(step);

export function stepsOf(key: Key): Step[] {
  const plain = key.replace(/^((Mod-|[ACH]-)*)M-(?!$)/, "$1");
  return plain !== key && isCharacterStep(key) ? [META, plain] : [key];
}

/** The inverse of `stepsOf`. */
export const spell = (steps: readonly Step[]): Key[] =>
  steps
    .map((step, index) => (steps[index - 1] === META ? step.replace(/^(Mod-|[ACH]-)*/, "$&M-") : step))
    .filter((step) => step !== META) as Key[];

/** The key that takes a step by itself. */
export const keyOfStep = (step: Step): Key => (step === META ? "ESC" : step) as Key;

/** The spelling that a step is stored under: `C-i` is `TAB`. */
export const foldStep = (step: Step): Key => foldKey(keyOfStep(step));

/** The spelling that a step is looked up by: folded, and with Ctrl or Cmd for `Mod`. */
export const resolveStep = (step: Step, platform: Platform | undefined): Key =>
  foldStep(resolveMod(step as Key, platform));

/** Whether steps name a remapping, a menu item or a default binding, which nobody can type. */
export const isPseudo = (steps: readonly Step[]): boolean =>
  steps.some((step) => /^<(t|remap|(menu|tool|tab)-bar)>/.test(step));
