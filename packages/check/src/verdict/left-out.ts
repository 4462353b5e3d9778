// A wrong key leaves a hole: the command that was meant has lost its mention. So a key that is in doubt is more likely
// wrong when its words fit a command that the page gives no key for, or when it stands where such a command belongs.
import type { Fit } from "../evidence/fit.js";
import type { Evidence } from "../evidence/types.js";
import type { Action } from "../typing/bindings.js";
import type { Company } from "./company.js";
import type { Court } from "./court.js";

/** The best of some fits whose action no key of a company runs. */
export const leftOutBy = (company: Company, fits: readonly Fit[]): Fit | undefined =>
  fits.find(({ action }) => company.running(action).length === 0);

/** The actions that the keymaps list just after (1) or before (-1) those of the row above or below a key's own. */
function nextTo(evidence: Evidence, step: 1 | -1, { companies, bindings }: Court): Action[] {
  return companies
    .column(evidence)
    .rowBeside(evidence, -step)
    .filter(({ standing }) => standing.type === "bound")
    .flatMap(({ standing }) => standing.entries.flatMap((entry) => bindings.beside(entry, step) ?? []));
}

/** Tables often follow their keymap's order. This is the action between a row's neighbours, if no row has its key. */
export function skippedAt(evidence: Evidence, court: Court): Action | undefined {
  const before = nextTo(evidence, -1, court);
  const near = court.companies.near(evidence);
  return nextTo(evidence, 1, court).find(
    (action) => before.includes(action) && near.running(action).length === 0,
  );
}

/** Whether a row's key runs what the keymaps list next to the row above or below. */
export function isInOrder(evidence: Evidence, court: Court): boolean {
  const expected = [...nextTo(evidence, 1, court), ...nextTo(evidence, -1, court)];
  return evidence.standing.entries.some(({ action }) => expected.includes(action));
}
