import type { YieldRule } from "./rules.js";
import type { Focus } from "./text-field.js";

/** What floats over a page, whether modal or not. */
const LAYER = "dialog,[popover],[aria-modal],[role$=dialog],[role=menu]";
/** Radix, and so shadcn/ui, marks no dialog as modal. It switches the pointer off for the rest of the page. */
const MODAL = ':modal,[aria-modal=true],body[style*="pointer-events: none"] *';

const isLayer = (node: Focus): boolean => !!node.matches?.(LAYER);

/** Some libraries leave a closed dialog in the page, hidden. */
const isModal = (node: Focus): boolean =>
  isLayer(node) && !!node.matches?.(MODAL) && node.checkVisibility?.({ visibilityProperty: true }) !== false;

/** A node and all that it is drawn inside, through slots and shadow roots. */
function ancestors(node: Focus & Partial<Pick<ShadowRoot, "host" | "mode">>): Focus[] {
  const parent = node.assignedSlot ?? node.parentNode ?? (node.mode && node.host);
  return parent ? [node, ...ancestors(parent as Focus)] : [node];
}

/**
 * For `yieldTo`: keys rest while a modal dialog is open, unless their target is inside it.
 *
 * The dialog that holds the focus decides. But the focus may be in none: a button was removed, or a dialog's menu
 * is drawn elsewhere in the page. Then any open modal dialog puts to rest the scopes that do not float themselves.
 */
export const modalDialogs: YieldRule = ({ focus, target }) => {
  const around = ancestors(target);
  const modal = ancestors(focus).find(isModal);
  if (modal) return !around.includes(modal);
  const layers = (focus as Focus).ownerDocument?.querySelectorAll<HTMLElement>(LAYER) ?? [];
  return !around.some(isLayer) && [...layers].some(isModal);
};
