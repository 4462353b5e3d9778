import type { Keys } from "@keybook/core";
import type { Page } from "../mentions/types.js";
import { type Bindings, type Entry, runsAny } from "../typing/bindings.js";
import { Reader } from "../typing/readings.js";
import { standingOf } from "../typing/standing.js";
import type { Claim } from "./claim.js";
import { claimsOf } from "./claims.js";
import { type Description, type Fit, Lexicon } from "./fit.js";
import { markForeignColumns } from "./foreign.js";
import { Names } from "./names.js";
import type { Evidence } from "./types.js";

const NO_PREFIX: readonly Keys[] = [[]];

/** Whether a fit is good enough to say that the text describes the action. */
export const isGood = (fit: Fit | undefined): boolean =>
  !!fit && (fit.score >= 0.4 || (fit.covered >= 0.6 && fit.score >= 0.2));

/** Finds the evidence in pages, for one set of keymaps. */
export class Weigher {
  readonly bindings: Bindings;
  readonly reader: Reader;
  readonly lexicon: Lexicon;
  /** Whether descriptions count for keys that no command is named for. */
  readonly weighsWords: boolean;
  private readonly names: Names;

  constructor(bindings: Bindings, weighsWords: boolean) {
    this.weighsWords = weighsWords;
    this.bindings = bindings;
    this.reader = new Reader(bindings);
    this.lexicon = new Lexicon(bindings);
    this.names = new Names(bindings);
  }

  private isNamed({ stated }: Claim, { action }: Entry): boolean {
    return stated.some(({ names }) => names.some(({ commands }) => runsAny(action, commands)));
  }

  private bestFit(entries: readonly Entry[], descriptions: readonly Description[]): Fit | undefined {
    let best: Fit | undefined;
    for (const action of new Set(entries.map((entry) => entry.action))) {
      const fit = this.lexicon.fit(action, descriptions);
      if (!best || fit.score > best.score) best = fit;
    }
    return best;
  }

  private weighOne(
    claim: Claim,
    prefixes: readonly Keys[],
    neighbours: Evidence[],
    page: Evidence[],
  ): Evidence {
    const standing = standingOf(claim.readings, prefixes, claim.platforms, this.bindings);
    const named = standing.entries.find((entry) => this.isNamed(claim, entry));
    const texts =
      named || !(this.weighsWords || claim.stated.length > 0)
        ? []
        : claim.isLabelled
          ? claim.texts
          : [...claim.texts, claim.texts.join(" ")];
    const descriptions = texts.map((text) => this.lexicon.describe(text)).filter(({ weight }) => weight > 0);
    const own = named
      ? { action: named.action, score: 1, covered: 1, shared: [] }
      : this.bestFit(standing.entries, descriptions);
    return { claim, standing, prefixes, descriptions, own, agrees: isGood(own), neighbours, page };
  }

  /**
   * The prefixes that a table leaves unsaid, as one under "Window mode" does `Ctrl-w`. Each row votes for those under
   * which its key does what it says. The best win if they beat no prefix at all.
   */
  private prefixesOf(heads: readonly Evidence[], section: readonly Evidence[]): readonly Keys[] {
    const agreeing = heads.filter(({ agrees }) => agrees).length;
    if (
      agreeing > 0.8 * heads.length ||
      heads.every(
        ({ agrees, descriptions, claim }) =>
          agrees || (descriptions.length === 0 && claim.stated.length === 0 && !this.weighsWords),
      )
    )
      return NO_PREFIX;
    const votes = new Map<string, { prefix: Keys; rows: Set<Evidence>; bound: Set<Evidence> }>();
    for (const head of heads) {
      for (const { keys } of head.claim.readings) {
        for (const entry of this.bindings.endingIn(keys)) {
          const prefix = entry.keys.slice(0, -keys.length);
          const vote = votes.get(prefix.join(" ")) ?? { prefix, rows: new Set(), bound: new Set() };
          votes.set(prefix.join(" "), vote);
          vote.bound.add(head);
          if (this.isNamed(head.claim, entry) || isGood(this.lexicon.fit(entry.action, head.descriptions)))
            vote.rows.add(head);
        }
      }
    }
    const named = new Set(
      section
        .filter(({ standing }) => standing.type === "prefix")
        .map(({ standing }) => this.bindings.idOf(standing.keys)),
    );
    const bound = heads.filter(({ standing }) => standing.type === "bound").length;
    const strength = ({ prefix, rows, bound: all }: NonNullable<ReturnType<typeof votes.get>>): number => {
      const isNamed = named.has(this.bindings.idOf(prefix));
      if (rows.size > agreeing && 3 * rows.size >= heads.length && (rows.size > 1 || isNamed))
        return rows.size;
      // Where no words fit, as in another language, the page must name the prefix.
      return isNamed && agreeing === 0 && all.size > bound && all.size >= 0.8 * heads.length ? 0.5 : 0;
    };
    const most = [...votes.values()].reduce((best, vote) => Math.max(best, strength(vote)), 0);
    return most > 0
      ? [...votes.values()].filter((vote) => strength(vote) >= 0.8 * most).map(({ prefix }) => prefix)
      : NO_PREFIX;
  }

  /** Whether a key is written letter for letter as each command that is stated for it is bound. */
  private isSpelledAsBound({ text, capitals, platforms, map, stated }: Claim): boolean {
    if (capitals !== "shifted" || platforms || map !== undefined) return false;
    const isBound = (command: string): boolean =>
      this.bindings.entriesOf(command).some(({ id }) => id === text);
    return stated.every(({ names }) => names.some(({ commands }) => commands.some(isBound)));
  }

  /** The evidence for the keys of a page that stand beside a name and may be wrong, each taken by itself. */
  skim(page: Page): Evidence[] {
    return claimsOf(page, this.reader, this.names, "none")
      .flat()
      .filter(
        (claim) => claim.stated.length > 0 && !this.isSpelledAsBound(claim) && claim.readings.length > 0,
      )
      .map((claim) => this.weighOne(claim, NO_PREFIX, [], []));
  }

  /** The evidence for every key of a page. */
  weigh(page: Page): Evidence[] {
    const all: Evidence[] = [];
    for (const claims of claimsOf(page, this.reader, this.names, this.weighsWords ? "all" : "stated")) {
      const neighbours: Evidence[] = [];
      for (const claim of claims)
        if (claim.readings.length > 0) neighbours.push(this.weighOne(claim, NO_PREFIX, neighbours, all));
      const heads = neighbours.filter(({ claim }) => claim.isHead && claim.map === undefined);
      const section =
        heads.length > 0
          ? all.filter(({ claim }) => claim.block.section === heads[0]?.claim.block.section)
          : [];
      const prefixes = heads.length > 0 ? this.prefixesOf(heads, section) : NO_PREFIX;
      for (const head of prefixes === NO_PREFIX ? [] : heads) {
        const under = this.weighOne(head.claim, prefixes, neighbours, all);
        // A row may give the whole sequence, though the others do not.
        if (
          !head.agrees ||
          (under.own?.score ?? 0) >= (head.own?.score ?? 0) ||
          head.claim.readings[0]?.keys.length === 1
        )
          Object.assign(head, under);
      }
      markForeignColumns(heads);
      // Configuration that is not much like the keymaps is an example.
      const isExample =
        claims[0]?.block.isListing &&
        neighbours.filter(({ own }) => own?.score === 1).length < Math.max(6, 0.75 * heads.length);
      if (!isExample) for (const evidence of neighbours) all.push(evidence);
    }
    return all;
  }
}
