import type { Evidence } from "../evidence/types.js";
import type { Action } from "../typing/bindings.js";
import { overlap } from "../typing/press.js";
import type { Court } from "./court.js";
import { isInOrder, leftOutBy, skippedAt } from "./left-out.js";
import { isExcused } from "./misfit.js";
import { candidatesFor } from "./rival.js";

/** How much speaks against a row's key, less how much for it, and the action that may have been meant. */
interface Suspicion {
  weight: number;
  isSkipped: boolean;
  meant: Action | undefined;
}

/** What the order of the rows counts for, where a perfect fit of the words counts for 1. */
const ORDER = 0.3;

function suspicionOf(evidence: Evidence, court: Court): Suspicion {
  const fit = leftOutBy(court.companies.near(evidence), candidatesFor(evidence, court));
  const isOrderly = isInOrder(evidence, court);
  const isSkipped = !isOrderly && skippedAt(evidence, court) !== undefined;
  const order = isSkipped ? ORDER : isOrderly ? -ORDER / 3 : 0;
  const score = fit?.score ?? 0;
  return {
    weight: score - (evidence.own?.score ?? 0) + order,
    isSkipped,
    meant: score >= 0.55 ? fit?.action : undefined,
  };
}

/** The one other row of a column that gives this row's key, with other words. */
function repeatOf(evidence: Evidence, { companies }: Court): Evidence | undefined {
  const { claim } = evidence;
  const column = companies.column(evidence);
  const alike = column.alike(evidence);
  const other = alike.length === 2 ? alike.find((each) => each.claim.passage !== claim.passage) : undefined;
  if (!other || !overlap(other.claim.platforms, claim.platforms) || other.claim.context === claim.context)
    return undefined;
  // Rows that share several keys tell of one group of them in two settings.
  const repeats = column.rowBeside(evidence, 0).filter((each) => column.alike(each).length > 1);
  return new Set(repeats.map((each) => each.standing.entries[0]?.keys)).size > 1 ? undefined : other;
}

/** Whether a row's words are in the id of what its key runs, if only in the part that names the package. */
function hasWordFor({ standing, descriptions }: Evidence, { lexicon }: Court): boolean {
  const { stems } = lexicon.describe(standing.entries.map(({ action }) => action.command).join(" "));
  return descriptions.some((description) => [...description.stems].some((stem) => stems.has(stem)));
}

/**
 * A table hardly ever gives one key in two rows with different words, unless one of them is wrong. This says whether
 * that is this one, which it is if the other has the better claim to the key.
 */
export function lostRepeat(evidence: Evidence, court: Court): Suspicion | undefined {
  const { claim, standing, agrees } = evidence;
  const other = claim.isHead && !standing.reading.goesOn && repeatOf(evidence, court);
  if (!other) return undefined;
  const near = court.companies.near(evidence).besides(evidence);
  if (near.bound < 0.6 || isExcused(evidence, court)) return undefined;
  const own = suspicionOf(evidence, court);
  const isPlain =
    other.agrees || own.isSkipped || (near.agreeing >= 0.3 && (agrees || !hasWordFor(evidence, court)));
  // A key that has another use may well be listed for that.
  const hasOneUse = new Set(standing.entries.map(({ action }) => action)).size === 1;
  const least = hasOneUse ? (other.agrees ? -0.1 : 0.25) : 0.4;
  return isPlain && own.weight >= Math.max(least, suspicionOf(other, court).weight + 0.12) ? own : undefined;
}
