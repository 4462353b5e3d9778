import type { Evidence } from "../evidence/types.js";
import type { Passage } from "../mentions/types.js";

const idOf = ({ standing: { keys, reading } }: Evidence): string => `${reading.first} ${keys.join(" ")}`;

/** The keys that head the items of a list, or the rows of a table in one of its columns, in the page's order. */
export class Column {
  private readonly rows: Evidence[][] = [];
  private readonly numbers = new Map<Passage, number>();
  private readonly byKeys = new Map<string, Evidence[]>();

  constructor(block: readonly Evidence[], column: number | undefined) {
    for (const evidence of block) {
      const { claim } = evidence;
      if (!claim.isHead || claim.column !== column) continue;
      if (!this.numbers.has(claim.passage)) this.numbers.set(claim.passage, this.rows.push([]) - 1);
      this.rows.at(-1)?.push(evidence);
      if (!this.byKeys.get(idOf(evidence))?.push(evidence)) this.byKeys.set(idOf(evidence), [evidence]);
    }
  }

  /** The keys of the row that is so many below a key's own. */
  rowBeside({ claim }: Evidence, rows: number): readonly Evidence[] {
    return this.rows[(this.numbers.get(claim.passage) ?? 0) + rows] ?? [];
  }

  /** Wherever the column gives the same keys, this place among them. */
  alike(evidence: Evidence): readonly Evidence[] {
    return this.byKeys.get(idOf(evidence)) ?? [];
  }
}
