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
    for (const column of new Set(columns)) this.#requirePresence(column);
    columns.forEach((column, count) => {
      this.#keepBlocks((block) => this.#advance(block, column, done + count));
    });
    this.#query = query;
  }

  /** The matches in a block that have no one character that costs `bar` by itself. */
  hopefuls(block: number, bar: number): number {
    let names = bar > 0 ? (this.found[block] ?? 0) : 0;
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
    this.#ends.fill(0);
  }

  /** Replaces each live block's matches, and drops the blocks that are left with none. */
  #keepBlocks(matchesIn: (block: number) => number): void {
    const { liveBlocks, liveCount, found } = this;
    let kept = 0;
    for (let position = 0; position < liveCount; position++) {
      const block = liveBlocks[position] ?? 0;
      const matches = matchesIn(block);
      found[block] = matches;
      if (matches !== 0) liveBlocks[kept++] = block;
    }
    this.liveCount = kept;
  }

  /** Drops the names that lack a character altogether, which takes one word for a whole block. */
  #requirePresence(column: number): void {
    const { present, blocks } = this.#index;
    this.#keepBlocks((block) => (this.found[block] ?? 0) & (present[column * blocks + block] ?? 0));
  }

  /** Matches one more character in a block, and returns the names that have it. */
  #advance(block: number, column: number, character: number): number {
    const { blockStarts, bits, edges, blocks } = this.#index;
    const ends = this.#ends;
    const columnStart = column * edges.length;
    const candidates = this.found[block] ?? 0;
    const lastSlot = blockStarts[block + 1] ?? 0;
    // Each earlier character needs a slot. The empty query ends just before the first one.
    const firstSlot = (blockStarts[block] ?? 0) + character;
    let justBefore = character === 0 ? candidates : (ends[firstSlot - 1] ?? 0);
    let anywhereBefore = 0;
    let found = 0;
    let free = 0;
    let atEdge = 0;
    for (let slot = firstSlot; slot < lastSlot; slot++) {
      anywhereBefore |= justBefore;
      const here = (bits[columnStart + slot] ?? 0) & anywhereBefore;
      found |= here;
      free |= here & justBefore;
      atEdge |= here & (edges[slot] ?? 0);
      justBefore = ends[slot] ?? 0;
      ends[slot] = here;
    }
    if (character < BOUNDED) {
      this.#free[character * blocks + block] = free;
      this.#atEdge[character * blocks + block] = atEdge;
    }
    return found & candidates;
  }
}
