import { type Key, splitKey } from "@keybook/core";
import type { Fit } from "../evidence/fit.js";
import type { Evidence } from "../evidence/types.js";
import { baseNamed } from "../mentions/key-words.js";
import { isEmacsLike } from "../typing/allowances/emacs.js";
import type { Court } from "./court.js";
import { leftOutBy, skippedAt } from "./left-out.js";
import { isUnderOwnPrefix } from "./own-prefix.js";
import { isSiblings } from "./rival.js";
import { chance, isPlainly, type Trust } from "./trust.js";

/** Whether the reader is told to press a chord, on a page whose other keys are nearly all the application's. */
function isToldToPress(evidence: Evidence, rival: Fit | undefined, { bindings, companies }: Court): boolean {
  const { claim, standing } = evidence;
  const [key, more] = standing.keys as [Key, Key?];
  const { modifiers, base } = splitKey(key);
  if (!claim.isInstruction || claim.isSupposed || more || modifiers.length === 0) return false;
  const [near, page] = [
    companies.near(evidence).besides(evidence),
    companies.page(evidence).besides(evidence),
  ];
  if (page.count < 10 || page.bound < 0.85 || (near.count > 0 && near.bound < 0.85)) return false;
  if (bindings.isPartial) return (rival?.score ?? 0) >= 0.4;
  if (!isEmacsLike(bindings)) return true;
  // No export has all the modes of Emacs, so the key must be akin to one of the page's own.
  const [map] = companies.page(evidence).maps;
  const akin = ["", "C-", "M-", "C-M-"].flatMap((held) => bindings.at([(held + base) as Key]));
  return akin.some((entry) => entry.map === map && !bindings.isActive(map));
}

/** Whether the key stands for a command that its page leaves out, among keys that are the application's. */
function fillsHole(evidence: Evidence, rival: Fit | undefined, court: Court): boolean {
  const { claim, standing } = evidence;
  const { bindings, companies } = court;
  const near = companies.near(evidence).besides(evidence);
  const page = companies.page(evidence).besides(evidence);
  const score = (rival && leftOutBy(companies.page(evidence), [rival])?.score) ?? 0;
  if (claim.isHead) {
    const isAtHome =
      near.count > 0 &&
      near.bound >= 0.6 &&
      (near.agreeing >= 0.4 || (near.bound === 1 && page.bound >= 0.85));
    return (isAtHome && score >= 0.3 + chance(court)) || (near.bound >= 0.6 && !!skippedAt(evidence, court));
  }
  // No export has all the modes of Emacs, and its manuals speak of them freely.
  if (isEmacsLike(bindings) || claim.isSupposed || score < 0.3 + chance(court)) return false;
  if (page.count < 5 || page.bound < 0.85 || (near.count > 0 && near.bound < 1)) return false;
  const isChord = splitKey(standing.keys[0] as Key).modifiers.length > 0;
  return bindings.isPartial ? isChord && near.count > 0 : isChord || claim.isInstruction;
}

/** Whether a key that runs nothing is the application's all the same, and so is wrong. */
export function isOwnKey(evidence: Evidence, rival: Fit | undefined, trust: Trust, court: Court): boolean {
  const { claim, standing } = evidence;
  const { bindings, companies } = court;
  if (isUnderOwnPrefix(evidence, rival, court)) return true;
  // A short word reads as keys run together.
  if (/^\p{L}{3,}$/u.test(claim.text) && standing.keys.length > 2) return false;
  // A table of the keys' names binds none of them.
  if (
    claim.isHead &&
    claim.texts.some((text) => baseNamed(text.replace(/^[" ]+|[" ]+$/g, "")) === standing.keys.join())
  )
    return false;
  const score = rival?.score ?? 0;
  const [near, page] = [
    companies.near(evidence).besides(evidence),
    companies.page(evidence).besides(evidence),
  ];
  // Where no words fit, as in another language, it counts that every other row is bound.
  const isSole = near.bound >= 0.95 && page.bound >= 0.85 && near.count >= (page.count >= 20 ? 3 : 7);
  if (claim.isHead && isSole) return true;
  if (fillsHole(evidence, rival, court)) return true;
  if (trust !== "none" && rival && isSiblings(evidence, rival, court)) return true;
  // An extension's table may also list its host's keys.
  if (trust === "rows") return score >= 0.35 || (!bindings.isPartial && near.bound >= 0.9);
  if (trust === "page") return score >= (!bindings.isPartial && page.bound >= 0.9 ? 0.4 : 0.6);
  const isAllAtHome =
    page.count >= 10 &&
    page.bound >= 0.95 &&
    page.agreeing >= 0.6 &&
    near.count === Math.round(near.count * near.bound);
  if (!claim.isHead && !claim.isSupposed && isAllAtHome && score >= 0.6 + chance(court)) return true;
  if (!claim.isHead && isToldToPress(evidence, rival, court)) return true;
  const isAtHome = claim.isLabelled || (page.count > 2 && page.bound >= 0.85);
  return isAtHome && rival !== undefined && isPlainly(evidence, rival, court);
}
