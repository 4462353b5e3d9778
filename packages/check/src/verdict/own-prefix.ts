import type { Fit } from "../evidence/fit.js";
import type { Evidence } from "../evidence/types.js";
import type { Court } from "./court.js";

/** Prefixes that editors and their extensions all add keys to, so that no one keymap has them all. */
const SHARED = /^(C-[chkwx]|s-k|M-[gs]|ESC)( [45rv])?$/;
/** After a prefix, these ask what it offers, or give up. */
const ANY_PREFIX = /^(C-[gh]|\?|<f1>|ESC)$/;

/** Whether an unbound key starts with a prefix under which the keymaps seem to have every key. */
export function isUnderOwnPrefix(
  evidence: Evidence,
  rival: Fit | undefined,
  { bindings, companies }: Court,
): boolean {
  const { claim, standing, prefixes } = evidence;
  const { keys, reading } = standing;
  let length = keys.length - 1;
  while (length > 0 && bindings.under(keys.slice(0, length), claim.platforms).length === 0) length--;
  const isImplied = length <= (prefixes[0]?.length ?? 0);
  if (isImplied || ANY_PREFIX.test(bindings.idOf(keys.slice(length, length + 1)))) return false;
  const prefix = bindings.idOf(keys.slice(0, length));
  const isDescribed =
    rival !== undefined &&
    rival.score >= 0.5 &&
    rival.action.entries.some(({ id }) => id.startsWith(`${prefix} `));
  const isWord =
    reading.strokes.every((stroke) => stroke.type !== "key" || stroke.manner === "bare") &&
    !claim.mentions[0].isMarked;
  if (isWord && !claim.isHead) return false;
  const others = companies
    .page(evidence)
    .under(prefix, bindings)
    .filter((other) => other.standing.keys.join() !== keys.join());
  const bound = others.filter((other) => other.standing.type !== "unbound");
  if (bound.length < 0.75 * others.length || (claim.isSupposed && !isDescribed && bound.length < 5))
    return false;
  const size = new Set(bindings.under(keys.slice(0, length)).map(({ id }) => id)).size;
  if (!SHARED.test(prefix) && !(bindings.isPartial && !/.-./.test(prefix))) return size > 2 || isDescribed;
  // Under a shared prefix, the page has to be about one map, which then should have this key too.
  const [first] = companies.page(evidence).maps;
  const inMap = bound.filter((other) => other.standing.entries.some(({ map }) => map === first));
  const isOneMap =
    inMap.length >= 12 && inMap.length >= 0.85 * others.length && !bindings.isActive(first ?? "");
  return !claim.isSupposed && (isOneMap || (isDescribed && bound.length > 1 && rival.covered >= 0.9));
}
