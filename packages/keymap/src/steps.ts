import { foldKey, type Key, type Platform, resolveMod } from "@keybook/core";

export { toKeys } from "@keybook/core";

/**
 * One level of a keymap's tree. As in Emacs, a Meta character takes two: `M-x` is `x` in the map of `ESC`.
 * That first step is written `META`, so that the two spellings can still be told apart.
 */
export type Step = string;

export const META = "";
export const DEFAULT = "<t>";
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
    .filter(Boolean) as Key[];

/** The spelling that a step is stored under. */
export const foldStep = (step: Step): Key => foldKey((step || "ESC") as Key);

/** The spelling that a step is looked up by. */
export const resolveStep = (step: Step, platform: Platform | undefined): Key =>
  foldStep(resolveMod(step as Key, platform));

/** Whether steps name a remapping, a menu item or a default binding, which nobody can type. */
export const isPseudo = (steps: readonly Step[]): boolean =>
  steps.some((step) => /^<(t|remap|(menu|tool|tab)-bar)>/.test(step));
