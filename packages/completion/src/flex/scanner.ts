import { type BitIndex, SHARED_COLUMN } from "./bit-index.js";
import { edgeCost, JUMP_INTO_WORD } from "./cost.js";

/** Cost bounds are kept for this many of a query's characters. The others are taken to be free. */
const BOUNDED = 32;

/**
 * Matches a query against an index, a character at a time and a block of names at a time. Every mask
 * has a bit for each name in a block. A query that extends the last one costs only its new characters.
 */
export class Scanner {
  /** The first `liveCount` are the blocks that still hold a match, in order. */
  readonly liveBlocks: Int32Array;
  liveCount = 0;
  /** For each live block, the names that match. */
  readonly found: Int32Array;
  /** False when the query has a character without a column of its own, so that `found` may hold too many. */
  isCertain = true;

  readonly #index: BitIndex;
  #query = "";
  /** For each slot, the names in which the query can end there. */
  readonly #ends: Int32Array;
  /** For each block and query character, the names in which it can cost nothing, or be at a word's edge. */
  readonly #free: Int32Array;
  readonly #atEdge: Int32Array;

  constructor(index: BitIndex) {
    this.#index = index;
    this.liveBlocks = new Int32Array(index.blocks);
    this.found = new Int32Array(index.blocks);
    this.#ends = new Int32Array(index.edges.length);
    this.#free = new Int32Array(index.blocks * BOUNDED);
    this.#atEdge = new Int32Array(index.blocks * BOUNDED);
  }

  /** Finds the matches of a query, which must not be empty. */
  scan(query: string): void {
    if (this.#query === "" || !query.startsWith(this.#query)) this.#restart();
    const done = this.#query.length;
    const columns = query
      .slice(done)
      .split("")
      .map((unit) => this.#index.columnOf[unit.charCodeAt(0)] ?? 0);
    if (columns.includes(SHARED_COLUMN)) this.isCertain = false;
    // With several new characters, those that no name has are the quickest way to drop blocks.
    if (columns.length > 1) for (const column of new Set(columns)) this.#requirePresence(column);
    for (const [count, column] of columns.entries()) this.#advance(column, done + count);
    this.#query = query;
  }

  /** The matches in a block that have no one character that costs `bar` by itself. */
  hopefuls(block: number, bar: number): number {
    let names = this.found[block] ?? 0;
    const bounded = bar > JUMP_INTO_WORD ? 0 : Math.min(this.#query.length, BOUNDED);
    for (let character = 0; character < bounded && names !== 0; character++) {
      const word = character * this.#index.blocks + block;
      names &= (this.#free[word] ?? 0) | (edgeCost(character === 0) < bar ? (this.#atEdge[word] ?? 0) : 0);
    }
    return names;
  }

  /** Whether a match could cost less than `bar`, if each character had its best place. */
  couldBeat(block: number, bit: number, bar: number): boolean {
    const bounded = Math.min(this.#query.length, BOUNDED);
    let cost = 0;
    for (let character = 0; character < bounded && cost < bar; character++) {
      const word = character * this.#index.blocks + block;
      if ((this.#free[word] ?? 0) & bit) continue;
      cost += (this.#atEdge[word] ?? 0) & bit ? edgeCost(character === 0) : JUMP_INTO_WORD;
    }
    return cost < bar;
  }

  #restart(): void {
    this.#query = "";
    this.isCertain = true;
    this.liveCount = this.#index.blocks;
    for (let block = 0; block < this.liveCount; block++) this.liveBlocks[block] = block;
    this.found.fill(-1);
  }

  /** Drops the names that lack a character altogether, which takes one word for a whole block. */
  #requirePresence(column: number): void {
    const { liveBlocks, liveCount, found } = this;
    const { present, blocks } = this.#index;
    let kept = 0;
    for (let position = 0; position < liveCount; position++) {
      const block = liveBlocks[position] ?? 0;
      const matches = (found[block] ?? 0) & (present[column * blocks + block] ?? 0);
      found[block] = matches;
      if (matches !== 0) liveBlocks[kept++] = block;
    }
    this.liveCount = kept;
  }

  /** Matches one more character, and drops the blocks in which no name has it. */
  #advance(column: number, character: number): void {
    const { liveBlocks, liveCount, found } = this;
    const { blockStarts, bits, edges, present, blocks } = this.#index;
    const ends = this.#ends;
    const columnStart = column * edges.length;
    // Before the first character, `ends` holds what an earlier query left.
    const validEnds = character === 0 ? 0 : -1;
    let kept = 0;
    for (let position = 0; position < liveCount; position++) {
      const block = liveBlocks[position] as number;
      const candidates = (found[block] as number) & (present[column * blocks + block] as number);
      if (candidates === 0) continue;
      const lastSlot = blockStarts[block + 1] as number;
      // Each earlier character needs a slot. The empty query ends just before the first one.
      const firstSlot = (blockStarts[block] as number) + character;
      let justBefore = character === 0 ? candidates : (ends[firstSlot - 1] as number);
      let anywhereBefore = 0;
      let matches = 0;
      let free = 0;
      let atEdge = 0;
      for (let slot = firstSlot; slot < lastSlot; slot++) {
        anywhereBefore |= justBefore;
        const here = (bits[columnStart + slot] as number) & anywhereBefore;
        matches |= here;
        free |= here & justBefore;
        atEdge |= here & (edges[slot] as number);
        justBefore = (ends[slot] as number) & validEnds;
        ends[slot] = here;
      }
      if (character < BOUNDED) {
        this.#free[character * blocks + block] = free;
        this.#atEdge[character * blocks + block] = atEdge;
      }
      found[block] = matches & candidates;
      if ((matches & candidates) !== 0) liveBlocks[kept++] = block;
    }
    this.liveCount = kept;
  }
}
