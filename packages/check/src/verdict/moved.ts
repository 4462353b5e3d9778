import type { Evidence } from "../evidence/types.js";
import type { Bindings, Entry } from "../typing/bindings.js";
import { overlap, PLATFORMS } from "../typing/press.js";
import { standingOf } from "../typing/standing.js";
import { type Court, wrong } from "./court.js";
import type { Wrong } from "./types.js";

/** Words that list what keys are called, and say nothing of what they do. */
const ABOUT_NAMES =
  /\b(key names?|names? of keys|(function|special|named|supported|valid|available) keys)\b/i;

const identityOf = ({ action: { command, args } }: Entry): string => `${command} ${JSON.stringify(args)}`;

/** Whether an entry of the previous keymaps is gone from its key, on some platform that the page is about. */
function hasMoved(entry: Entry, { claim }: Evidence, before: Bindings, now: Bindings): boolean {
  const platforms = (entry.platforms ?? PLATFORMS).filter((platform) => overlap([platform], claim.platforms));
  const stillExists = now
    .entriesOf(entry.action.command)
    .some((other) => identityOf(other) === identityOf(entry));
  return platforms.some((platform) => {
    const runs = now
      .at(entry.keys, [platform])
      .filter(({ map }) => claim.map !== entry.map || map === entry.map);
    if (runs.some((other) => identityOf(other) === identityOf(entry))) return false;
    // A command that has a new name, or new arguments, on the same key has not moved.
    const isRenamed = ({ action }: Entry): boolean =>
      action.command === entry.action.command || !before.catalogue.knows(action.command);
    return stillExists || !runs.some(isRenamed);
  });
}

/** Whether the page means one of the key's other bindings, which have stayed. */
function meansAnother(then: Evidence, moved: readonly Entry[], { lexicon, bindings }: Court): boolean {
  const { claim, standing, own, agrees, neighbours, descriptions } = then;
  const stayed = standing.entries.filter((entry) => !moved.includes(entry));
  if (stayed.length === 0) return false;
  if (claim.map !== undefined)
    return !moved.some(({ map }) => map === claim.map) && stayed.some(({ map }) => map === claim.map);
  const fit = Math.max(
    ...moved.map(({ action }) =>
      action === own?.action ? own.score : lexicon.fit(action, descriptions).score,
    ),
  );
  if (agrees && own) return fit < 0.8 * own.score;
  // Unless it says otherwise, a page is about the keys that are always in force.
  if (moved.some(({ map }) => bindings.isActive(map)) && !stayed.some(({ map }) => bindings.isActive(map)))
    return false;
  const wider = [lexicon.describe(`${claim.context} ${claim.block.section.headings.at(-1) ?? ""}`)];
  const covered = (entries: readonly Entry[]): number =>
    Math.max(...entries.map(({ action }) => lexicon.fit(action, wider).covered));
  if (Math.max(covered(moved), covered(stayed)) >= 0.6) return covered(moved) < covered(stayed);
  if (claim.isSupposed) return true;
  // With no words to go by, the neighbours show which map the section is about.
  const votes = (entries: readonly Entry[]): number =>
    neighbours.filter(
      (other) =>
        other.agrees &&
        other.standing.entries.some(
          ({ map, action }) => action === other.own?.action && entries.some((entry) => entry.map === map),
        ),
    ).length;
  return fit < 0.2 && votes(stayed) > 2 && votes(moved) === 0;
}

/**
 * Judges a key that was weighed against the previous keymaps, as `then`. It needs no words: a key that ran a command
 * and no longer does is reported, unless the page is plainly about something else, or is up to date.
 */
export function judgeMoved(
  then: Evidence,
  current: Evidence | undefined,
  before: Court,
  now: Court,
): Wrong | undefined {
  const verdict = judgeKeys(then, current, before, now);
  const whole = then.claim.readings.find(({ first }) => first === 0);
  if (verdict || !whole || then.standing.reading.allowance !== "prefix-argument") return verdict;
  // The key of the argument may have moved too.
  const reading = { ...whole, keys: whole.keys.slice(0, 1), goesOn: true };
  const standing = standingOf([reading], [[]], then.claim.platforms, before.bindings);
  return judgeKeys({ ...then, standing, own: undefined, agrees: false }, undefined, before, now);
}

function judgeKeys(
  then: Evidence,
  current: Evidence | undefined,
  before: Court,
  now: Court,
): Wrong | undefined {
  const { claim, standing, own, neighbours } = then;
  const grounds = { rule: "moved-key", shape: "history" } as const;
  if (standing.type === "prefix") {
    const isGone = now.bindings.under(standing.keys).length === 0 && !claim.isGuess && !current?.agrees;
    return isGone ? wrong(then, [], now, { ...grounds, command: undefined, isCertain: false }) : undefined;
  }
  if (standing.type === "overlong" && !/.-./.test(standing.keys[0] ?? "")) return undefined;
  const moved = standing.entries.filter((entry) => hasMoved(entry, then, before.bindings, now.bindings));
  if (moved.length === 0) return undefined;
  const meant = moved.find(({ action }) => action === own?.action) ?? moved[0];
  if (!meant || meansAnother(then, moved, before)) return undefined;
  // A page that was changed with the keymap describes what the key does now.
  const isNew =
    current?.agrees &&
    current.standing.type === "bound" &&
    !standing.entries.some(
      ({ action }) =>
        identityOf({ ...meant, action }) === identityOf({ ...meant, action: current.own?.action ?? action }),
    );
  if (isNew && (current.own?.score ?? 0) > (own?.score ?? 0)) return undefined;
  if ((claim.isExample || ABOUT_NAMES.test(claim.context)) && (own?.score ?? 0) < 0.1) return undefined;
  // A lone character in code may be anything, unless the words or other keys are there to say that it is a key.
  const hasCompany = neighbours.some(
    (other) => other !== then && other.claim.passage === claim.passage && !other.claim.isGuess,
  );
  if (
    claim.isGuess &&
    /^(.|(?=.*[aeiouy])[a-z]{3,})$/.test(claim.text) &&
    !hasCompany &&
    (own?.score ?? 0) < 0.1
  )
    return undefined;

  const entries = now.bindings
    .entriesOf(meant.action.command)
    .filter((entry) => identityOf(entry) === identityOf(meant));
  const fresh = entries.filter(({ id }) => !meant.action.entries.some((entry) => entry.id === id));
  // If the key runs something now, only words can tell that the page is not about that.
  const isMeant =
    then.agrees || (now.bindings.at(standing.keys).length === 0 && !claim.isGuess && !claim.isSupposed);
  const isCertain =
    standing.type === "bound" &&
    isMeant &&
    (then.agrees || standing.entries.every(({ action }) => action === meant.action));
  return wrong(then, fresh.length > 0 ? fresh : entries, now, {
    ...grounds,
    command: meant.action.command,
    isCertain,
  });
}
