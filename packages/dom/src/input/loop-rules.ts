import type { CommandLoop, FeedOptions } from "@keybook/commands";
import type { Keys } from "@keybook/core";
import type { KeyRules } from "@keybook/keymap";
import { type LoopScope, mapsOf, peek, scopesOf } from "./loop-scopes.js";
import { type FirstPress, mayTake } from "./rules.js";

/** What of a loop is open to one press. */
export interface Admission {
  /** The scopes that it passes through. Those that must give way have no maps, but keep their commands. */
  readonly scopes: readonly LoopScope[];
  readonly accepts?: FeedOptions["accepts"];
}

/**
 * Applies the rules for sharing a page to a loop. Each scope is judged on its own target, since one inside a dialog
 * or on a field may take a key that the loop's own maps may not. It gives `undefined` if the press is the page's.
 */
export function admit(
  loop: CommandLoop,
  options: KeyRules,
  event: Event,
  candidates: Keys,
  first: FirstPress,
): Admission | undefined {
  const { pending, prefixKeys, reading, depth } = loop.getSnapshot();
  const all = scopesOf(event, loop);
  // The user is in the middle of telling the loop something.
  if (reading || prefixKeys.length > 0) return { scopes: all };

  // A prompt may itself be a modal dialog.
  const isPrompting = depth > 0;
  const rules = isPrompting ? { ...options, yieldTo: [] } : options;
  const fence = isPrompting ? undefined : (first.fence ?? all.find(({ exclusive }) => exclusive)?.target);
  const loopTakesText = rules.inTextFields ?? first.focus === first.target;
  const path = event.composedPath();

  let isBoundInScope = false;
  const scopes = all.map((scope) => {
    const { target, exclusive } = scope;
    const isInside = fence && (target === fence ? exclusive : path.indexOf(target) < path.indexOf(fence));
    const here = { ...first, target, fence: isInside ? undefined : fence };
    const scopeRules = { ...rules, ...scope, inTextFields: loopTakesText || scope.inTextFields };
    const maps = mapsOf([scope]);
    if (!peek(loop, maps, candidates)) return scope;
    if (!peek(loop, maps, candidates, (own) => mayTake(here, scopeRules, own))) return { ...scope, maps: [] };
    isBoundInScope = true;
    return scope;
  });
  if (isBoundInScope) return { scopes };

  const accepts = (own: KeyRules): boolean => mayTake({ ...first, fence }, rules, own);
  // Such a key must not be recorded in a macro, nor be called undefined.
  const isPages =
    pending.length === 0 && !accepts({}) && !peek(loop, [loop.activeMaps()], candidates, accepts);
  return isPages ? undefined : { scopes, accepts };
}
