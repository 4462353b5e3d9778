import { type Platform, splitKey } from "@keybook/core";
import type { Evidence } from "../evidence/types.js";
import type { Weigher } from "../evidence/weigh.js";
import type { Entry } from "../typing/bindings.js";
import { hasMod, PLATFORMS } from "../typing/press.js";
import type { Companies } from "./company.js";
import type { Outcome, Wrong } from "./types.js";
import type { Typist } from "./typist.js";

/** What every rule works with. */
export interface Court extends Pick<Weigher, "bindings" | "lexicon"> {
  typist: Typist;
  companies: Companies;
}

/** Whether a key is written for a Mac's keyboard. */
export const isForMac = ({ claim, standing }: Evidence): boolean =>
  !hasMod(standing.keys) &&
  (/[⌃⌥⇧⌘]|\bopt(ion)? ?[-+]/i.test(claim.text) ||
    standing.keys.some(
      (key) =>
        key.includes("s-") && splitKey(key).modifiers.includes("super") && !/\b(win|super)/i.test(claim.text),
    ));

/** The platforms whose keys to offer in place of this one. */
export function platformsOf(evidence: Evidence): readonly Platform[] {
  const { platforms = PLATFORMS } = evidence.claim;
  // Under a heading such as "Windows / Mac", each key shows which of them it is for.
  const own = platforms.filter((platform) => (platform === "mac") === isForMac(evidence));
  return own.length > 0 ? own : platforms;
}

/** What the key does, for a report: in the map that the page or the command points to, or else in any that binds it. */
function outcomeOf(evidence: Evidence, real: readonly Entry[], { typist, bindings }: Court): Outcome {
  const { claim, standing, own } = evidence;
  const platform = platformsOf(evidence)[0] as Platform;
  const shown = (map: string | undefined): string | undefined =>
    map !== undefined && bindings.isActive(map) ? undefined : map;
  const outcome = typist.type(standing.keys, {
    map: claim.map ?? shown((standing.type === "overlong" ? standing.entries[0] : real[0])?.map),
    platform,
  });
  const other = standing.entries.find(({ action }) => action === own?.action) ?? standing.entries[0];
  if (standing.type === "unbound")
    return {
      type: "unbound",
      length: standing.keys.length,
      map: claim.stated.length > 0 ? outcome.map : undefined,
    };
  const isElsewhere =
    (outcome.type !== "command" || real.length === 0 || claim.stated.length === 0) &&
    claim.map === undefined &&
    standing.type === "bound" &&
    other &&
    (claim.stated.length === 0 || new Set(standing.entries.map(({ action }) => action)).size < 3);
  return isElsewhere
    ? { type: "command", command: other.action.command, length: standing.keys.length, map: shown(other.map) }
    : outcome;
}

/** The verdict that a key is wrong, and that the keys of `entries` were meant. */
export function wrong(
  evidence: Evidence,
  entries: readonly Entry[],
  court: Court,
  grounds: Pick<Wrong, "rule" | "shape" | "command" | "isCertain" | "isUnknown">,
): Wrong {
  const { reading, keys } = evidence.standing;
  const usable = court.typist.usable(entries, evidence.claim.map, platformsOf(evidence));
  // A key that is given with no platform may be that of any.
  const real =
    usable.length > 0 || evidence.claim.platforms
      ? usable
      : court.typist.usable(entries, evidence.claim.map, ["linux", "windows", "mac"]);
  const prefix = keys.slice(0, keys.length - reading.keys.length);
  return { type: "wrong", ...grounds, reading, prefix, outcome: outcomeOf(evidence, real, court), real };
}
