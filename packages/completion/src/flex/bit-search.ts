import { type BitIndex, BLOCK, LONGEST, SHARED_COLUMN } from "./bit-index.js";
import { FIRST_AT_LATER_WORD, JUMP_INTO_WORD, JUMP_TO_WORD } from "./cost.js";
import type { FlexMatcher } from "./matcher.js";
import { type Ranking, Shortlist } from "./rank.js";

/** Matches one query against a block of names at a time. Every mask has a bit for each name. */
class BlockScanner {
  readonly #index: BitIndex;
  /** Where each query character's column begins. */
  readonly #columns: Int32Array;
  /** For each offset, the names in which the query so far can end there. */
  readonly #ends = new Int32Array(LONGEST);
  /** For each query character, the names in which it can cost nothing, or can be at a word's edge. */
  readonly #free: Int32Array;
  readonly #atEdge: Int32Array;

  constructor(index: BitIndex, columns: Int32Array) {
    this.#index = index;
    this.#columns = columns.map((column) => column * index.edges.length);
    this.#free = new Int32Array(columns.length);
    this.#atEdge = new Int32Array(columns.length);
  }

  /** The names of the block that have the query's columns in order. */
  scan(block: number): number {
    const { blockStarts, bits, edges } = this.#index;
    const ends = this.#ends;
    const first = blockStarts[block] ?? 0;
    const width = (blockStarts[block + 1] ?? 0) - first;
    let found = -1;
    ends.fill(0, 0, width);
    for (let character = 0; character < this.#columns.length && found !== 0; character++) {
      const column = (this.#columns[character] ?? 0) + first;
      // The empty query ends just before offset 0 of every name.
      let justBefore = character === 0 ? -1 : 0;
      let anywhereBefore = 0;
      let free = 0;
      let atEdge = 0;
      found = 0;
      for (let offset = 0; offset < width; offset++) {
        anywhereBefore |= justBefore;
        const here = (bits[column + offset] ?? 0) & anywhereBefore;
        found |= here;
        free |= here & justBefore;
        atEdge |= here & (edges[first + offset] ?? 0);
        justBefore = ends[offset] ?? 0;
        ends[offset] = here;
      }
      this.#free[character] = free;
      this.#atEdge[character] = atEdge;
    }
    return found;
  }

  /** Whether a name just scanned could cost less than `bar`, if each character had its best place. */
  couldBeat(bit: number, bar: number): boolean {
    let cost = 0;
    for (let character = 0; character < this.#columns.length && cost < bar; character++) {
      if ((this.#free[character] ?? 0) & bit) continue;
      if ((this.#atEdge[character] ?? 0) & bit) cost += character === 0 ? FIRST_AT_LATER_WORD : JUMP_TO_WORD;
      else cost += JUMP_INTO_WORD;
    }
    return cost < bar;
  }
}

/** Counts the matches from the index, and scores only those that could still make the list. */
export function searchIndex(
  index: BitIndex,
  matcher: FlexMatcher,
  limit: number,
  accepts: ((candidate: string) => boolean) | undefined,
): Ranking {
  const columns = Int32Array.from(matcher.query.split(""), (unit) => index.columnOf[unit.charCodeAt(0)] ?? 0);
  const isCertain = !columns.includes(SHARED_COLUMN);
  const scanner = new BlockScanner(index, columns);
  const shortlist = new Shortlist(limit);
  let total = 0;
  for (let block = 0; block * BLOCK < index.names.length; block++) {
    for (let found = scanner.scan(block); found !== 0; found &= found - 1) {
      const bit = found & -found;
      const name = index.names[block * BLOCK + 31 - Math.clz32(bit)] ?? "";
      if ((!isCertain && !matcher.matches(name)) || (accepts && !accepts(name))) continue;
      total++;
      if (scanner.couldBeat(bit, shortlist.bar)) shortlist.offer(name, matcher.cost(name));
    }
  }
  for (const name of index.longNames) {
    if (!matcher.matches(name) || (accepts && !accepts(name))) continue;
    total++;
    shortlist.offer(name, matcher.cost(name));
  }
  return { candidates: shortlist.best(), total };
}
