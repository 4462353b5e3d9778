import type { Fit } from "../evidence/fit.js";
import type { Evidence } from "../evidence/types.js";
import { overlap } from "../typing/press.js";
import type { Court } from "./court.js";
import { isSiblings } from "./rival.js";
import { chance, isPlainly, MANY, type Trust } from "./trust.js";

/** A command with more keys than this runs other things, which its name says nothing of. */
const MOST_KEYS = 12;
const COMMAND_ID = /^\w+[-_.]\w+[-_.]\w/;

/** Whether another row gives the same key, with words that fit it better and cover this much of its name. */
export function isRepeated(evidence: Evidence, { bindings, companies }: Court, covered = 0): boolean {
  const { claim, standing, own } = evidence;
  const id = bindings.idOf(standing.keys);
  const fitsBetter = (other: Evidence): boolean =>
    other.claim.passage !== claim.passage &&
    other.agrees &&
    (other.own?.covered ?? 0) >= covered &&
    other.standing.reading.first === 0 &&
    (other.own?.score ?? 0) > (own?.score ?? 0) + 0.05 &&
    overlap(other.claim.platforms, claim.platforms) &&
    bindings.idOf(other.standing.keys) === id;
  return standing.entries.some(({ action }) => companies.near(evidence).running(action).some(fitsBetter));
}

/** Whether the words may be right, however ill they fit what the key runs. */
export function isExcused(evidence: Evidence, { companies, lexicon }: Court): boolean {
  const { claim, standing, own } = evidence;
  // `End` says by itself that it goes to some end, whatever words the text has for that.
  if (
    own &&
    /^(home|end)$/i.test(claim.text) &&
    lexicon.fit(own.action, [lexicon.describe(claim.text)]).covered > 0
  )
    return true;
  // An argument may make a key do anything, and a key's own command may be one that the keymaps lack.
  if (
    standing.reading.first > 0 ||
    claim.stated.some(({ names }) => names.some(({ text }) => COMMAND_ID.test(text)))
  )
    return true;
  // A row whose keys all run one command is more likely loosely worded than wrong throughout.
  const seconds = (other: Evidence): boolean =>
    other.claim.isHead &&
    other.claim.text !== claim.text &&
    other.standing.entries.some(
      ({ action, keys }) => action === own?.action && !standing.entries.some((entry) => entry.keys === keys),
    );
  return claim.isHead && companies.passage(evidence).some(seconds);
}

/** Whether a row has the key of another row, which describes the only thing that the key does where this one does not. */
export function isCopied(evidence: Evidence, trust: Trust, court: Court): boolean {
  const { standing, own, descriptions } = evidence;
  if (descriptions.length === 0) return false;
  const hasOneUse = standing.entries.every(({ action }) => action === own?.action);
  const isOpaque = court.bindings.entriesOf(own?.action.command ?? "").length > MOST_KEYS;
  const near = court.companies.near(evidence).besides(evidence);
  const isAmongBound =
    evidence.claim.isHead && near.count >= MANY && near.bound >= 0.9 && near.agreeing >= 0.35;
  return (
    (trust === "rows" || isAmongBound) &&
    hasOneUse &&
    !isOpaque &&
    (own?.score ?? 0) < 0.3 &&
    isRepeated(evidence, court, 0.55) &&
    !isExcused(evidence, court)
  );
}

/** Whether a row has no word for what its key runs, and the whole name of a command that the page leaves out. */
export function isInPlaceOf(evidence: Evidence, leftOut: Fit, court: Court): boolean {
  const { claim, standing } = evidence;
  const near = court.companies.near(evidence).besides(evidence);
  if (!claim.isHead || claim.stated.length > 0 || near.count < 5 || near.bound < 0.8 || near.agreeing < 0.3)
    return false;
  if (leftOut.covered < 0.99 || leftOut.score < 0.5 + chance(court) || isExcused(evidence, court))
    return false;
  const { lexicon, companies } = court;
  const whole = [lexicon.describe(claim.context)];
  // One wrong row leaves a command out, whose name may be in several others.
  const fitsAsWell = (other: Evidence): boolean =>
    other !== evidence && lexicon.fit(leftOut.action, other.descriptions).score >= leftOut.score - 0.1;
  return (
    companies.column(evidence).rowBeside(evidence, 0).length === 1 &&
    standing.entries.every(({ action }) => lexicon.fit(action, whole).covered === 0) &&
    !evidence.neighbours.some(fitsAsWell)
  );
}

/** Whether the words describe the rival so much better than what the key runs that the key must be wrong. */
export function isMisfit(evidence: Evidence, rival: Fit, trust: Trust, court: Court): boolean {
  const { claim, standing, own, neighbours } = evidence;
  const { lexicon, bindings } = court;
  const score = own?.score ?? 0;
  if (isExcused(evidence, court)) return false;
  if (trust !== "none" && isRepeated(evidence, court))
    return rival.score >= (trust === "rows" ? 0.3 : 0.6) && rival.score > score + 0.05;

  // What speaks for the key may stand anywhere in its row or sentence.
  const whole = [lexicon.describe(claim.context)];
  const covered = Math.max(...standing.entries.map(({ action }) => lexicon.fit(action, whole).covered));
  // No word of the row is about what the key runs.
  const fitsRivalAlone =
    (rival.score >= 0.55 && rival.shared.length > 1) || isSiblings(evidence, rival, court);
  if (trust === "rows" && covered === 0 && fitsRivalAlone) return true;
  if (trust === "rows") {
    const least = (rival.shared.length > 1 ? 0.55 : 0.8) + chance(court);
    const margin = rival.score >= 0.85 + chance(court) ? 0.2 : 0.4;
    return (
      rival.score >= least &&
      score <= 0.6 * rival.score &&
      rival.covered >= (rival.shared.length > 1 ? 0.6 : 0.7) &&
      covered < rival.covered - margin
    );
  }
  if (trust === "page" && rival.score >= 0.95 && rival.shared.length > 1)
    return score <= 0.5 && covered < 0.7;
  if (trust === "page")
    return rival.score >= 0.7 && score <= 0.4 * rival.score && rival.covered >= 0.75 && covered < 0.7;
  if (!isPlainly(evidence, rival, court) || covered >= 0.5 || score > 0.3 * rival.score) return false;
  const isOpaque = standing.entries.some(
    ({ action }) => action.args !== undefined || bindings.entriesOf(action.command).length > MOST_KEYS,
  );
  return !isOpaque && !neighbours.some((other) => other.own?.score === 1 && other.claim.text === claim.text);
}
