import type { Key, Keys, Platform } from "@keybook/core";
import type { KeyRules } from "@keybook/keymap";
import { controlActsOn } from "./controls.js";
import { isPlain, isTextField } from "./text-field.js";

/** The first press of a sequence. Whether the page or a binding gets the sequence is decided by this one. */
export interface FirstPress {
  /** The keys that it may be bound as. */
  readonly candidates: Keys;
  readonly platform: Platform;
  /** The element in which it was pressed. */
  readonly focus: EventTarget;
  /** What the keys are bound on. */
  readonly target: EventTarget;
  /** @internal The target of an exclusive scope that keeps it from this one. */
  readonly fence?: EventTarget | undefined;
}

/** Says whether a press is the page's, so that bindings give way. */
export type YieldRule = (press: FirstPress) => boolean;

export interface PageRules extends KeyRules {
  /** What else comes first, such as `editingChords` and `modalDialogs`. Default: nothing. */
  readonly yieldTo?: readonly YieldRule[];
}

/** Whether a binding gets a press, or gives way to the page. `own` are its rules, and `scope` are its scope's. */
export function mayTake(press: FirstPress, scope: KeyRules, own: KeyRules): boolean {
  const { candidates, focus, target, fence } = press;
  // Keymaps know nothing of pages, so they leave the type of a rule's argument open.
  const rules = (own.yieldTo ?? scope.yieldTo) as PageRules["yieldTo"];
  if ((fence && own.yieldTo?.length !== 0) || rules?.some((yields) => yields(press))) return false;
  // No field or control has a use for other keys by default, and this spares chords the look at the page.
  if (!isPlain(candidates[0] as Key)) return true;
  if (isTextField(focus)) return own.inTextFields ?? scope.inTextFields ?? focus === target;
  // Bindings on a control, or on an element around it, are how a widget is built.
  const yields = own.yieldToControls ?? scope.yieldToControls ?? !("matches" in target);
  return !(yields && controlActsOn(focus, candidates));
}
