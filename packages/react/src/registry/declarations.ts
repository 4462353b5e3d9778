import { bindingSignature } from "./defaults.js";
import type { Situation } from "./scopes.js";
import type { Declaration, Held, ScopeNode } from "./types.js";

/** The commands that components have declared. */
export interface Declarations {
  /** Until the function that it returns is called. */
  add(held: Held): () => void;
  /** The mounted declarations of a name, the latest first. */
  mounted(name: string): Declaration[];
  /** Those of them that are in these scopes, the innermost first. */
  within(name: string, chain: readonly ScopeNode[]): Declaration[];
  /** Those that a key would reach just now. */
  inForce(name: string, situation: Situation): Declaration[];
  /**
   * One declaration for each command of each scope name, as the same list until its bindings differ. One with keys
   * is remembered after it unmounts, so that a user can change the keys of a dialog that is not open.
   */
  known(): readonly Declaration[];
}

export function declarations(): Declarations {
  const byName = new Map<string, Set<Held>>();
  const remembered = new Map<string, Declaration>();
  let known: readonly Declaration[] | undefined;

  const mounted = (name: string): Declaration[] =>
    Array.from(byName.get(name) ?? [], ({ current }) => current).reverse();
  function within(name: string, chain: readonly ScopeNode[]): Declaration[] {
    const all = mounted(name);
    return chain.flatMap((scope) => all.filter((each) => each.scope === scope));
  }

  return {
    mounted,
    within,
    add(held) {
      const { name, scope, keys } = held.current;
      const id = JSON.stringify([scope.name, name]);
      const old = remembered.get(id);
      const others = byName.get(name) ?? new Set();
      byName.set(name, others.add(held));
      remembered.set(id, held.current);
      if (!old || bindingSignature(old) !== bindingSignature(held.current)) known = undefined;
      return () => {
        others.delete(held);
        if (others.size > 0) return;
        byName.delete(name);
        if (keys.length > 0) return;
        remembered.delete(id);
        known = undefined;
      };
    },
    inForce: (name, { chain, resting }) =>
      within(name, chain).filter(
        ({ enabled = true, always, scope }) => enabled && (always || !resting.includes(scope)),
      ),
    known() {
      known ??= [...remembered.values()];
      return known;
    },
  };
}
