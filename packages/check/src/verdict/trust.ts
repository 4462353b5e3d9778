import type { Fit } from "../evidence/fit.js";
import { KEY_HEADING } from "../evidence/shapes/row.js";
import type { Evidence } from "../evidence/types.js";
import type { KeyStroke } from "../mentions/strokes.js";
import type { Court } from "./court.js";

// Words are weaker evidence than names, so how much of it a report needs depends on the key's company. Among rows that
// do what they say, a row that does not stands out. A table where little fits may be about a pop-up that the keymaps
// lack, and running text speaks of many things at once. The figures in this file, in `misfit.ts` and in `unbound.ts`
// were tuned on real projects' docs. docs/figures.md says what they find, and what they report falsely.

/** `rows`: most of its table or list holds. `page`: it has few rows, but they or its page hold. */
export type Trust = "rows" | "page" | "none";

/** With fewer other rows than this, a table says little about itself. */
const FEW = 3;
/** With this many other keys, a table or a page shows plainly whose keys it is about. */
export const MANY = 7;

export function trustIn(evidence: Evidence, { companies }: Court): Trust {
  if (!evidence.claim.isHead) return "none";
  const near = companies.near(evidence).besides(evidence);
  if (near.count >= FEW)
    return near.bound >= 0.8 && near.agreeing >= (near.bound >= 0.9 ? 0.5 : 0.7) ? "rows" : "none";
  const page = companies.page(evidence).besides(evidence);
  return near.agreeing >= 0.5 || (page.count > FEW && page.agreeing >= 0.6 && page.bound >= 0.8)
    ? "page"
    : "none";
}

/** What to add to the least score of a rival. Among thousands of actions, one will fit any words fairly well. */
export const chance = ({ bindings }: Court): number =>
  0.15 * Math.log10(Math.max(1, bindings.actions.size / 400));

/** Whether the words are all but the rival's name, which is what it takes where no other rows vouch for the text. */
export function isPlainly(
  evidence: Evidence,
  { action, score, covered, shared }: Fit,
  court: Court,
): boolean {
  const { claim, standing } = evidence;
  if (claim.isSupposed) return false;
  const company = court.companies.near(evidence);
  const near = company.besides(evidence);
  if (claim.isHead && near.count >= FEW) {
    const isFair =
      near.count >= MANY && near.agreeing >= 0.4 && (near.bound >= 0.75 || near.agreeing >= 0.9 * near.bound);
    return isFair && score >= 0.85 && covered >= 0.8 && company.running(action).length === 0;
  }
  if (claim.isLabelled) return score >= 0.8 && covered >= 0.75 && shared.length > 1;
  const page = court.companies.page(evidence).besides(evidence);
  const isAtHome = page.count >= MANY && page.bound >= 0.85 && page.agreeing >= 0.4;
  if (
    isAtHome &&
    claim.isInstruction &&
    score >= 0.75 + chance(court) / 3 &&
    covered >= 0.95 &&
    shared.length > 1
  )
    return true;
  const isOneCharacter = standing.keys.join().length === 1;
  return !isOneCharacter && score >= 0.65 + chance(court) && covered >= 0.95 && shared.length > 2;
}

/** Docs also list operators and values, such as `!` or `-1`. Those are no keys unless others nearby are. */
export function mayBeSyntax(evidence: Evidence, { companies }: Court): boolean {
  const { claim, standing } = evidence;
  const isPlain = ({ manner, base }: KeyStroke): boolean => manner === "bare" && base.length === 1;
  if (
    claim.mentions[0].isMarked ||
    !standing.reading.strokes.every((each) => each.type !== "key" || isPlain(each))
  )
    return false;
  const near = companies.near(evidence).besides(evidence);
  const page = companies.page(evidence).besides(evidence);
  const headings = [claim.block.columns[claim.column ?? 0], claim.block.section.headings.at(-1)];
  const isAlone = near.agreeing === 0 && near.count * near.bound < 4 && page.agreeing < 0.4;
  return isAlone && !KEY_HEADING.test(headings.join(" "));
}
