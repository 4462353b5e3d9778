import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  type ReferenceElement,
  shift,
  size,
} from "@floating-ui/dom";
import { isRightToLeft } from "../shared/dom.js";

const padding = 8;

/** Keeps a menu below or beside its anchor and on the screen, until the function that it returns is called. */
export function place(element: HTMLElement, anchor: ReferenceElement, side: "below" | "beside"): () => void {
  const [ahead, behind] = isRightToLeft(element)
    ? (["left", "right"] as const)
    : (["right", "left"] as const);
  const isBeside = side === "beside";
  const middleware = [
    offset(({ placement }) => (/^(left|right)/.test(placement) ? { mainAxis: 2, alignmentAxis: -6 } : 4)),
    // On a phone a submenu fits on neither side, and goes below its item.
    flip({
      padding,
      crossAxis: false,
      fallbackPlacements: isBeside ? [`${behind}-start`, "bottom-end", "top-end"] : ["top-start"],
    }),
    shift({ padding }),
    size({
      padding,
      apply: ({ availableHeight }) => element.style.setProperty("max-height", `${availableHeight}px`),
    }),
  ];
  return autoUpdate(anchor, element, async () => {
    const placement = isBeside ? (`${ahead}-start` as const) : "bottom-start";
    const { x, y } = await computePosition(anchor, element, { strategy: "fixed", placement, middleware });
    Object.assign(element.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
  });
}
