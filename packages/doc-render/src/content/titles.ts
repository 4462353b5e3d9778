import type { Heading, PhrasingContent } from "mdast";
import { isBareHeading } from "../plan/ids.js";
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
function headingShift(unit: Unit): number {
  const first = firstHeading(unit);
  return unit.node && first?.command && !needsHeading(unit) ? first.depth - 1 : 0;
}

/** Gives the headings of one unit their ranks, from 1 to 6, in the order in which they come. */
export class HeadingRanks {
  private readonly unit: Unit;
  private readonly shift: number;
  /** The rank of the unit's title, at the least. Only the title of a page has the first. */
  private readonly titleRank: number;
  /** The headings that are open here, outermost first. */
  private readonly open: { depth: number; rank: number }[] = [];

  constructor(unit: Unit, plan: Plan) {
    const [firstOfManual] = plan.found.units;
    const firstOfPage = plan.split === "node" ? unit : (plan.files.get(unit.baseName)?.[0] ?? unit);
    this.unit = unit;
    this.shift = plan.split === "mono" ? 0 : headingShift(firstOfPage);
    this.titleRank = unit === (plan.split === "mono" ? firstOfManual : firstOfPage) ? 1 : 2;
  }

  /** For the heading that `impliedHeading` gives. */
  implied(): number {
    this.open.push({ depth: this.titleRank + this.shift, rank: this.titleRank });
    return this.titleRank;
  }

  /** A bare heading skips no rank, which screen readers depend on. */
  of(heading: Heading): number {
    const { depth, command } = heading;
    while ((this.open.at(-1)?.depth ?? 0) >= depth) this.open.pop();
    const outer = this.open.at(-1);
    const mayBeTitle = !command || heading === firstHeading(this.unit);
    const wanted = Math.max(mayBeTitle ? 1 : 2, depth - this.shift);
    const next = Math.min(6, (outer?.rank ?? 0) + 1);
    const rank = outer && isBareHeading(heading) ? next : Math.max(wanted, next);
    this.open.push({ depth, rank });
    return rank;
  }

  /** For a heading that we add beneath the unit's own, such as "Footnotes". */
  beneathTitle(): number {
    return this.titleRank === 1 ? 2 : Math.min(6, (this.open[0]?.rank ?? 1) + 1);
  }
}
