import type { Evidence } from "../evidence/types.js";
import type { Action } from "../typing/bindings.js";
import { overlap } from "../typing/press.js";

const runs = ({ standing }: Evidence, action: Action): boolean =>
  standing.entries.some((entry) => entry.action === action);

/**
 * A row's keys for different platforms do one thing, whatever the words say. This gives what the key of another
 * platform does, if this key does not do that though it has a key here, and if the other is the likelier to be right.
 */
export function twinActionOf(evidence: Evidence, row: readonly Evidence[]): Action | undefined {
  const { claim, own, standing } = evidence;
  if (!claim.isHead || !claim.platforms) return undefined;
  const [here, there] = [true, false].map((isHere) =>
    row.filter(
      (other) =>
        other.claim.isHead &&
        other.claim.platforms &&
        overlap(other.claim.platforms, claim.platforms) === isHere,
    ),
  ) as [Evidence[], Evidence[]];
  const twins = there.filter((other) => other.standing.type === "bound");
  if (twins.some((twin) => twin.standing.entries.some(({ action }) => runs(evidence, action))))
    return undefined;
  const twin = there.length === here.length ? there[here.indexOf(evidence)] : twins[0];
  const action = twin?.standing.type === "bound" ? twin.own?.action : undefined;
  if (!action || here.some((other) => runs(other, action))) return undefined;
  const isLikelier = standing.type === "unbound" || (twin?.own?.score ?? 0) > (own?.score ?? 0) + 0.05;
  return isLikelier && action.entries.some(({ platforms }) => overlap(platforms, claim.platforms))
    ? action
    : undefined;
}
