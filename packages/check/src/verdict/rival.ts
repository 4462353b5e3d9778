import type { Fit } from "../evidence/fit.js";
import type { Evidence } from "../evidence/types.js";
import type { Action } from "../typing/bindings.js";
import { overlap } from "../typing/press.js";
import type { Court } from "./court.js";

/** Only the best few can matter, and each costs a look at the neighbours. */
const SHORTLIST = 6;

/** Whether the page has given the action its key already, so that this key's words need not be about it. */
function isSpokenFor(
  { action, score }: Fit,
  evidence: Evidence,
  isRepeat: boolean,
  { companies, lexicon }: Court,
): boolean {
  const { claim } = evidence;
  const others = companies
    .near(evidence)
    .running(action)
    .filter((other) => other !== evidence);
  const beside = companies
    .passage(evidence)
    .filter((other) => other.standing.entries.some((entry) => entry.action === action));
  if (!claim.isHead) return beside.length > 0;
  const fitOf = ({ own, descriptions }: Evidence): number =>
    own?.action === action ? own.score : lexicon.fit(action, descriptions).score;
  if (
    others.some(
      (other) =>
        other.claim.passage !== claim.passage &&
        fitOf(other) >=
          Math.min(score - 0.1, other.agrees && other.own?.action === action && !isRepeat ? 0.6 * score : 1),
    )
  )
    return true;
  // A row that gives one of a command's keys may have had another of them wrong.
  const given = new Set(beside.flatMap(({ standing }) => standing.entries.map(({ keys }) => keys.join(" "))));
  return (
    given.size > 0 &&
    action.entries.every(
      ({ keys, platforms }) => given.has(keys.join(" ")) || !overlap(platforms, claim.platforms),
    )
  );
}

/** Of the actions that a key does not run, those of the maps that its table or page is about, the best fit first. */
export function candidatesFor(evidence: Evidence, { companies, lexicon, bindings }: Court): Fit[] {
  const { claim, standing, descriptions } = evidence;
  const near = companies.near(evidence);
  const { maps } =
    claim.isHead && near.maps.size > 0 && near.besides(evidence).count > 2 ? near : companies.page(evidence);
  // An extension's maps are only the conditions of its keys, and no modes.
  const isEveryMap = bindings.isPartial || (maps.size === 0 && bindings.catalogue.file.keymaps.size < 4);
  const isInPlay = (action: Action): boolean =>
    !standing.entries.some((entry) => entry.action === action) &&
    action.entries.some(
      ({ map, platforms }) =>
        overlap(platforms, claim.platforms) &&
        (claim.map === undefined ? isEveryMap || maps.has(map) : map === claim.map || bindings.isActive(map)),
    );
  return lexicon.search(descriptions, isInPlay).slice(0, SHORTLIST);
}

/** The best of the candidates that is not spoken for. */
export const rivalOf = (evidence: Evidence, isRepeat: boolean, court: Court): Fit | undefined =>
  candidatesFor(evidence, court).find((fit) => !isSpokenFor(fit, evidence, isRepeat, court));

/** Whether the rival is what another key of the same row runs, as the row says. Then the row lacks one of its keys. */
export const isSiblings = (evidence: Evidence, { action }: Fit, { companies }: Court): boolean =>
  companies
    .passage(evidence)
    .some(({ claim, agrees, own }) => claim.isHead && agrees && own?.action === action);
