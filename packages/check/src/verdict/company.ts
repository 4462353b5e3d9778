import { remembered } from "@keybook/markup/internal";
import type { Evidence } from "../evidence/types.js";
import type { Passage } from "../mentions/types.js";
import type { Action, Bindings } from "../typing/bindings.js";
import { Column } from "./column.js";

/** How some keys fare as a whole. The better they do, the more likely it is that they are about these keymaps. */
export class Company {
  /** The maps in which a fair share of them do what is said of them, the foremost first. */
  readonly maps: ReadonlySet<string>;
  private readonly members: readonly Evidence[];
  private readonly agreeing: number;
  private readonly bound: number;
  private readonly byAction = new Map<Action, Evidence[]>();
  private readonly byPrefix = new Map<string, Evidence[]>();

  constructor(all: readonly Evidence[]) {
    this.members = all.filter(({ claim, isForeign }) => !claim.isGuess && !isForeign);
    this.agreeing = this.members.filter(({ agrees }) => agrees).length;
    this.bound = this.members.filter(({ standing }) => standing.type !== "unbound").length;
    const votes = new Map<string, number>();
    for (const evidence of all) {
      for (const { action, map } of evidence.standing.entries) {
        if (evidence.agrees && action === evidence.own?.action) votes.set(map, (votes.get(map) ?? 0) + 1);
        const others = this.byAction.get(action) ?? [];
        if (others.at(-1) !== evidence) this.byAction.set(action, [...others.slice(-30), evidence]);
      }
    }
    const ranked = [...votes].sort((first, second) => second[1] - first[1]);
    this.maps = new Set(ranked.filter(([, count]) => 8 * count >= (ranked[0]?.[1] ?? 0)).map(([map]) => map));
  }

  /** How many there are besides one that disagrees, and the share of them that agree and that are bound. */
  besides({ claim, standing, agrees, isForeign }: Evidence): {
    count: number;
    agreeing: number;
    bound: number;
  } {
    const own = Number(!claim.isGuess && !isForeign);
    const count = this.members.length - own;
    const share = (some: number, isAmong: boolean): number =>
      count > 0 ? (some - (isAmong ? own : 0)) / count : 0;
    return {
      count,
      agreeing: share(this.agreeing, agrees),
      bound: share(this.bound, standing.type !== "unbound"),
    };
  }

  /** Those whose keys start with a prefix, one for each sequence. */
  under(prefix: string, bindings: Bindings): readonly Evidence[] {
    const found =
      this.byPrefix.get(prefix) ??
      [...new Map(this.members.map((each) => [bindings.idOf(each.standing.keys), each]))].flatMap(
        ([id, each]) => (id.startsWith(`${prefix} `) ? each : []),
      );
    this.byPrefix.set(prefix, found);
    return found;
  }

  /** Those whose keys run an action. */
  running(action: Action): readonly Evidence[] {
    return this.byAction.get(action) ?? [];
  }
}

/** The company of a key: the other rows of its table or list, or the other keys of its section; and its page. */
export class Companies {
  private readonly known = new Map<readonly Evidence[], { all: Company; heads?: Company }>();
  private readonly columns = new Map<readonly Evidence[], Map<number | undefined, Column>>();
  private readonly passages = new Map<Passage, Evidence[]>();

  private of(group: readonly Evidence[]): { all: Company; heads?: Company } {
    const companies = this.known.get(group) ?? { all: new Company(group) };
    this.known.set(group, companies);
    return companies;
  }

  near({ claim, neighbours }: Evidence): Company {
    const companies = this.of(neighbours);
    if (!claim.isHead) return companies.all;
    companies.heads ??= new Company(neighbours.filter((other) => other.claim.isHead));
    return companies.heads;
  }

  /** The keys of its own row, item or paragraph, itself among them. */
  passage({ claim, neighbours }: Evidence): readonly Evidence[] {
    if (!this.passages.has(claim.passage)) {
      for (const other of neighbours) {
        if (!this.passages.get(other.claim.passage)?.push(other))
          this.passages.set(other.claim.passage, [other]);
      }
    }
    return this.passages.get(claim.passage) ?? [];
  }

  column({ claim, neighbours }: Evidence): Column {
    const columns = remembered(this.columns, neighbours, () => new Map<number | undefined, Column>());
    return remembered(columns, claim.column, () => new Column(neighbours, claim.column));
  }

  page({ page }: Evidence): Company {
    return this.of(page).all;
  }
}
