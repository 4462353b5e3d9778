import type { Evidence } from "../evidence/types.js";
import { shorten } from "../shorten.js";
import type { Action } from "../typing/bindings.js";
import { type Court, wrong } from "./court.js";
import { leftOutBy } from "./left-out.js";
import { isCopied, isInPlaceOf, isMisfit, isRepeated } from "./misfit.js";
import { lostRepeat } from "./repeated.js";
import { rivalOf } from "./rival.js";
import { mayBeSyntax, type Trust, trustIn } from "./trust.js";
import { twinActionOf } from "./twin.js";
import type { Verdict, Wrong } from "./types.js";
import { isOwnKey } from "./unbound.js";

const SHAPE = "description";

/** Where the neighbours say nothing, words that fit what the key runs are enough, however well they fit a rival. */
const isVouchedFor = ({ agrees, claim }: Evidence, trust: Trust): boolean =>
  agrees && trust === "none" && !claim.platforms;

/** Whether the key is whole, is surely a key, and has words that leave room for doubt. */
function isOpenToDoubt(evidence: Evidence, trust: Trust): boolean {
  const { claim, standing, own } = evidence;
  const { type, reading, keys } = standing;
  const isWhole = type === "bound" || (type === "unbound" && !(reading.goesOn && keys.length === 1));
  const isSettled = (own?.score ?? 0) > 0.9 || (!claim.isHead && isVouchedFor(evidence, trust));
  const isOthers = claim.isSupposed && claim.passage.type === "row";
  // As in "use `x` to cut".
  const isKey = !claim.isGuess || (claim.isInstruction && /^\s*to /.test(claim.texts[1] ?? ""));
  // What a click does depends on what is under it.
  return isWhole && !isSettled && !isOthers && isKey && !/mouse-|wheel-/.test(keys.join());
}

function findFault(evidence: Evidence, trust: Trust, court: Court): Wrong | undefined {
  const isBound = evidence.standing.type === "bound";
  const report = (meant: Action | undefined): Wrong =>
    wrong(evidence, meant?.entries ?? [], court, {
      rule: isBound ? "wrong-key" : "unbound-key",
      shape: SHAPE,
      command: meant?.command,
      isCertain: false,
    });
  const twin = twinActionOf(evidence, court.companies.passage(evidence));
  if (twin) return report(twin);
  const found = rivalOf(evidence, !isBound || isRepeated(evidence, court), court);
  // In running text, a key may be given without its prefix.
  const ending = ` ${court.bindings.idOf(evidence.standing.keys)}`;
  const lacksPrefix = trust !== "rows" && found?.action.entries.some(({ id }) => id.endsWith(ending));
  // In "`Enter`: the Enter key", the words are about the key itself.
  const { stems } = court.lexicon.describe(evidence.claim.text);
  const rival = lacksPrefix || found?.shared.every((stem) => stems.has(stem)) ? undefined : found;
  const leftOut = rival && leftOutBy(court.companies.page(evidence), [rival]);
  if (isBound) {
    if (rival && !isVouchedFor(evidence, trust) && isMisfit(evidence, rival, trust, court))
      return report(rival.action);
    if (leftOut && isInPlaceOf(evidence, leftOut, court)) return report(leftOut.action);
    const repeat = lostRepeat(evidence, court);
    return repeat || isCopied(evidence, trust, court) ? report(repeat?.meant) : undefined;
  }
  // A weak rival helps to show that the key is wrong, but is not worth naming.
  return isOwnKey(evidence, rival, trust, court)
    ? report(rival && rival.score >= 0.55 ? rival.action : undefined)
    : undefined;
}

function reasonFor({ claim, standing, descriptions, own }: Evidence, { bindings }: Court): string {
  if (standing.type === "prefix") return "it is a prefix key";
  const [name] = claim.stated[0]?.names ?? [];
  if (name) return `the keymaps have no command "${name.text}"`;
  if (standing.type === "unbound")
    return `it is unbound, but may be a key of ${bindings.isPartial ? "the host" : "something else"}`;
  const command = shorten((own ?? standing.entries[0])?.action.command ?? "");
  if (standing.type === "overlong") return `it starts with the key of ${command}, and the rest may be input`;
  return `it runs ${command}, but ${descriptions.length > 0 ? "the words beside it neither confirm nor contradict that" : "no words describe it"}`;
}

/** Judges a key that stands beside no command's name, by the words around it and by its company. */
export function judgeDescribed(evidence: Evidence, court: Court): Verdict {
  const { standing, own, agrees } = evidence;
  const trust = trustIn(evidence, court);
  const fault =
    isOpenToDoubt(evidence, trust) && !mayBeSyntax(evidence, court) && findFault(evidence, trust, court);
  if (fault) return fault;
  if (agrees && own)
    return {
      type: "holds",
      command: own.action.command,
      shape: SHAPE,
      allowance: standing.reading.allowance,
    };
  return { type: "unchecked", reason: reasonFor(evidence, court) };
}
