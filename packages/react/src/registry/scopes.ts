import type { Platform } from "@keybook/core";
import { modalDialogs } from "@keybook/dom";
import { focused } from "@keybook/dom/internal";
import type { ScopeNode } from "./types.js";

/** Our own dialogs, menus and bars, and the field of a palette that the application draws. */
const WIDGET = ".kb, [data-keybook-palette]";

/** Which scopes are in force. */
export interface Situation {
  /** Those around the focus, or around the modal scope, innermost first. The root is the last. */
  readonly chain: readonly ScopeNode[];
  /** Those of them that are behind a modal scope or dialog. */
  readonly resting: readonly ScopeNode[];
}

export interface ScopeTracker {
  mount(scope: ScopeNode, element: Element): () => void;
  /** A scope saw the focus arrive. React's events pass through portals, which the DOM knows nothing of. */
  noteFocus(scope: ScopeNode, element: EventTarget): void;
  now(): Situation;
  /** The `chain` of `now`, without its search of the page for dialogs. Each render may ask for this. */
  chain(): readonly ScopeNode[];
}

export const chainOf = (scope: ScopeNode | undefined): ScopeNode[] =>
  scope ? [scope, ...chainOf(scope.parent)] : [];

function focusInApplication(): Element | undefined {
  const focus = globalThis.document && focused();
  return focus && !focus.closest(WIDGET) ? focus : undefined;
}

export function scopeTracker(root: ScopeNode, platform: Platform): ScopeTracker {
  const byElement = new WeakMap<EventTarget, ScopeNode>();
  let modals: ScopeNode[] = [];
  let noted: { readonly scope: ScopeNode; readonly element: EventTarget } | undefined;
  /** The situation when the focus was last in the application. While a widget has it, commands act as if it were still there. */
  let last: Situation = { chain: [root], resting: [] };

  function scopeAt(focus: Element): ScopeNode {
    if (noted?.element === focus && noted.scope.element) return noted.scope;
    for (
      let node: Node | null = focus;
      node;
      node = node instanceof ShadowRoot ? node.host : node.parentNode
    ) {
      const scope = byElement.get(node);
      if (scope) return scope;
    }
    return root;
  }

  // Of modal scopes that mount together, the inner one mounts first, and it is the one that counts.
  const topModal = (): ScopeNode | undefined =>
    modals.findLast((each) => !modals.some((other) => chainOf(other.parent).includes(each)));

  function chainAt(focus: Element): ScopeNode[] {
    const around = chainOf(scopeAt(focus));
    const modal = topModal();
    return modal && !around.includes(modal) ? chainOf(modal) : around;
  }

  function situationAt(focus: Element): Situation {
    const chain = chainAt(focus);
    const modal = topModal();
    const isBehindDialog = ({ element }: ScopeNode): boolean =>
      modalDialogs({ focus, target: element ?? window, candidates: [], platform });
    return { chain, resting: modal ? chainOf(modal.parent) : chain.filter(isBehindDialog) };
  }

  return {
    mount(scope, element) {
      scope.element = element;
      byElement.set(element, scope);
      if (scope.isModal) modals = [...modals, scope];
      return () => {
        scope.element = undefined;
        byElement.delete(element);
        modals = modals.filter((other) => other !== scope);
      };
    },
    noteFocus(scope, element) {
      noted = { scope, element };
    },
    chain() {
      const focus = focusInApplication();
      return focus ? chainAt(focus) : last.chain;
    },
    now() {
      const focus = focusInApplication();
      if (focus) last = situationAt(focus);
      return last;
    },
  };
}
