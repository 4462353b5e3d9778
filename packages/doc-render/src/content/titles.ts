import type { PhrasingContent } from "mdast";
import type { Plan } from "../plan/plan.js";
import { firstHeading, type Unit } from "../plan/survey.js";
import { unitLabel } from "./listings.js";
import { isMarker } from "./wording.js";

function needsHeading({ node, children }: Unit): boolean {
  if (!node || node.section) return false;
  const content = children.slice(children.indexOf(node.start) + 1);
  return content.find((child) => !isMarker(child))?.type !== "heading";
}

/** What serves as the heading of a node that does not start with one. */
export function impliedHeading(unit: Unit, plan: Plan): PhrasingContent[] | undefined {
  if (!unit.node || !needsHeading(unit)) return undefined;
  const { name, start } = unit.node;
  return name !== "Top" && start.children.length > 0 ? start.children : unitLabel(unit, plan);
}

/** What to take from each heading's depth so that a file of its own starts at the first rank. */
export function headingShift(unit: Unit): number {
  const first = firstHeading(unit);
  return unit.node && first?.command && !needsHeading(unit) ? first.depth - 1 : 0;
}
