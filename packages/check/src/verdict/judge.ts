import type { KeymapSource } from "@keybook/markup";
import type { Evidence } from "../evidence/types.js";
import { Weigher } from "../evidence/weigh.js";
import type { Mention, Page } from "../mentions/types.js";
import { ALLOWANCES } from "../typing/allowances/index.js";
import { Bindings } from "../typing/bindings.js";
import { overlap } from "../typing/press.js";
import { Companies } from "./company.js";
import { type Court, isForMac } from "./court.js";
import { judgeDescribed } from "./described.js";
import { judgeMoved } from "./moved.js";
import { judgeStated } from "./stated.js";
import type { Verdict } from "./types.js";
import { Typist } from "./typist.js";

export interface Judged {
  evidence: Evidence;
  verdict: Verdict;
}

const UNNAMED: Verdict = { type: "unchecked", reason: "no known command is named beside it" };

type Bench = Court & { weigher: Weigher };

function benchFor(keymap: KeymapSource, weighsWords: boolean): Bench {
  const bindings = new Bindings(keymap);
  const weigher = new Weigher(bindings, weighsWords);
  return {
    bindings,
    weigher,
    lexicon: weigher.lexicon,
    typist: new Typist(bindings),
    companies: new Companies(),
  };
}

/** Why the keymaps can say nothing against a key, whatever stands beside it. */
function outOfReach(evidence: Evidence, { bindings }: Court): string | undefined {
  const { claim, standing } = evidence;
  if (evidence.isForeign) return "hardly any key of its column holds, so that seems to be about other keys";
  const platforms =
    claim.platforms ?? (isForMac(evidence) && !/\bs-/.test(claim.text) ? ["mac" as const] : undefined);
  if (platforms && !overlap(platforms, bindings.platforms)) return "the keymaps are not for its platform";
  const { strokes, first, keys, goesOn } = standing.reading;
  const next = goesOn ? strokes[first + keys.length] : undefined;
  return next?.type === "key" ? "no keymap binds a key of that name" : undefined;
}

const isExempt = ({ standing: { reading } }: Evidence, { bindings }: Court): boolean =>
  ALLOWANCES.some(({ exempts }) => exempts?.(reading, reading.keys, bindings));

function verdictOn(evidence: Evidence, court: Bench): Verdict {
  const { claim } = evidence;
  if (claim.map !== undefined && !court.bindings.catalogue.file.keymaps.has(claim.map))
    return { type: "unchecked", reason: "its keymap is unknown" };
  const reason = outOfReach(evidence, court);
  const verdicts = claim.stated.flatMap((stated) => judgeStated(evidence, stated, court) ?? []);
  const stated = verdicts.find(({ type }) => type !== "holds") ?? verdicts[0];
  if (stated?.type === "holds") return stated;
  if (isExempt(evidence, court)) return { type: "none" };
  const verdict = stated ?? (court.weigher.weighsWords ? judgeDescribed(evidence, court) : UNNAMED);
  return reason && verdict.type !== "holds" ? { type: "unchecked", reason } : verdict;
}

/** Holds pages against keymaps, and against those of an earlier day if there are any. */
export class Judge {
  private readonly now: Bench;
  private readonly before: Bench | undefined;

  constructor(keymap: KeymapSource, previous: KeymapSource | undefined, weighsWords: boolean) {
    this.now = benchFor(keymap, weighsWords);
    this.before = previous && benchFor(previous, weighsWords);
  }

  get bindings(): Bindings {
    return this.now.bindings;
  }

  /**
   * Whether every key that a page gives for a command runs it, as on most pages. That is told in far less time than
   * all its keys are judged in, and where descriptions do not count, the page then has nothing to report.
   */
  isBlameless(page: Page): boolean {
    return this.now.weigher.skim(page).every((evidence) => {
      const { stated, isHead } = evidence.claim;
      // With a prefix that its table leaves unsaid, a row's unknown name may turn out to be an old one.
      return stated.every((each) => {
        const verdict = judgeStated(evidence, each, this.now);
        return verdict ? verdict.type === "holds" : !isHead;
      });
    });
  }

  judge(page: Page): Judged[] {
    const { now, before } = this;
    const judged = now.weigher
      .weigh(page)
      .map((evidence) => ({ evidence, verdict: verdictOn(evidence, now) }));
    if (!before) return judged;
    // Which mentions make a sequence depends on the keymaps, so the page is read again with the earlier ones.
    const byMention = new Map<Mention, Judged>(
      judged.flatMap((each) => each.evidence.claim.mentions.map((mention) => [mention, each])),
    );
    const replaced = new Set<Judged | undefined>();
    const moves = before.weigher.weigh(page).flatMap((then): Judged[] => {
      const current = then.claim.mentions.map((mention) => byMention.get(mention));
      if (then.isForeign || (isExempt(then, before) && current.some((each) => each?.verdict.type === "none")))
        return [];
      const verdict = judgeMoved(then, current[0]?.evidence, before, now);
      if (verdict) for (const each of current) replaced.add(each);
      return verdict ? [{ evidence: then, verdict }] : [];
    });
    // A key that was bound and has not moved is as right as it was.
    const stayed = ({ evidence, verdict }: Judged): Judged => {
      const [entry] =
        evidence.standing.type === "bound" && verdict.type === "unchecked" ? evidence.standing.entries : [];
      const wasThere =
        entry &&
        before.bindings
          .at(evidence.standing.keys)
          .some(({ action }) => action.command === entry.action.command);
      return {
        evidence,
        verdict: wasThere ? { type: "holds", command: entry.action.command, shape: "history" } : verdict,
      };
    };
    return [...judged.filter((each) => !replaced.has(each)).map(stayed), ...moves];
  }
}
