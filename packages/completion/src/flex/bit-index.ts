import { fold } from "../text.js";
import { isWordEdge } from "./cost.js";
import { shortestFirst } from "./rank.js";

/** Names are searched this many at a time, one to each bit of a word. */
export const BLOCK = 32;
/** Longer names are left out, since one of them would widen its whole block. */
const LONGEST = 256;
/** The column shared by the rarer characters and by the halves of astral ones. */
export const SHARED_COLUMN = 0;
const MOST_COLUMNS = 40;

/**
 * The names turned on their side. A block has a slot for each offset in its names, and each column
 * has a word for each slot, whose bits say which of the block's names have that character there.
 */
export interface BitIndex {
  /** Shortest first, which is both the order for ties and the tightest packing. */
  readonly names: readonly string[];
  readonly longNames: readonly string[];
  readonly blocks: number;
  /** The first slot of each block, and then the number of slots. */
  readonly blockStarts: Int32Array;
  /** The column of each UTF-16 code unit. */
  readonly columnOf: Uint8Array;
  /** The columns, one after another. */
  readonly bits: Int32Array;
  /** For each column and block, the names that have the character anywhere. */
  readonly present: Int32Array;
  /** One more column, for the edges of words. */
  readonly edges: Int32Array;
}

function assignColumns(texts: readonly string[]): { columnOf: Uint8Array; columns: number } {
  const counts = new Uint32Array(0x10000);
  const seen: number[] = [];
  for (const text of texts) {
    for (let offset = 0; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      const count = counts[code] ?? 0;
      if (count === 0) seen.push(code);
      counts[code] = count + 1;
    }
  }
  const commonest = seen
    .filter((code) => code < 0xd800 || code > 0xdfff)
    .sort((first, second) => (counts[second] ?? 0) - (counts[first] ?? 0))
    .slice(0, MOST_COLUMNS - 1);
  const columnOf = new Uint8Array(0x10000);
  for (const [rank, code] of commonest.entries()) columnOf[code] = rank + 1;
  return { columnOf, columns: commonest.length + 1 };
}

function layOutBlocks(names: readonly string[]): Int32Array {
  const starts = new Int32Array(Math.ceil(names.length / BLOCK) + 1);
  for (let block = 1; block < starts.length; block++) {
    const longest = names[Math.min(block * BLOCK, names.length) - 1] ?? "";
    starts[block] = (starts[block - 1] ?? 0) + longest.length;
  }
  return starts;
}

function setBit(words: Int32Array, word: number, bit: number): void {
  words[word] = (words[word] ?? 0) | bit;
}

export function buildIndex(candidates: readonly string[], ignoreCase: boolean): BitIndex {
  const sorted = shortestFirst(candidates);
  const names = sorted.filter((name) => name.length <= LONGEST);
  const folded = names.map((name) => fold(name, ignoreCase));
  const { columnOf, columns } = assignColumns(folded);
  const blockStarts = layOutBlocks(names);
  const slots = blockStarts.at(-1) ?? 0;
  const bits = new Int32Array(columns * slots);
  const blocks = blockStarts.length - 1;
  const present = new Int32Array(columns * blocks);
  const edges = new Int32Array(slots);
  names.forEach((name, position) => {
    const text = folded[position] ?? "";
    const block = Math.floor(position / BLOCK);
    const first = blockStarts[block] ?? 0;
    const bit = 1 << (position % BLOCK);
    for (let offset = 0; offset < text.length; offset++) {
      const slot = first + offset;
      const column = columnOf[text.charCodeAt(offset)] ?? 0;
      setBit(bits, column * slots + slot, bit);
      setBit(present, column * blocks + block, bit);
      if (isWordEdge(name, offset)) setBit(edges, slot, bit);
    }
  });
  return {
    names,
    longNames: sorted.slice(names.length),
    blocks,
    blockStarts,
    columnOf,
    bits,
    present,
    edges,
  };
}
