import { type BitIndex, BLOCK } from "./bit-index.js";
import type { FlexMatcher } from "./matcher.js";
import { type Ranking, Shortlist } from "./rank.js";
import { Scanner } from "./scanner.js";

type Filter = ((candidate: string) => boolean) | undefined;

export type IndexSearch = (matcher: FlexMatcher, limit: number, accepts: Filter) => Ranking;

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function nameAt(index: BitIndex, block: number, bit: number): string {
  return index.names[block * BLOCK + 31 - Math.clz32(bit)] ?? "";
}

/** Those of a block's `names` that pass the test. */
function filterBlock(
  index: BitIndex,
  block: number,
  names: number,
  passes: (name: string) => boolean,
): number {
  let passed = 0;
  for (let rest = names; rest !== 0; rest &= rest - 1) {
    const bit = rest & -rest;
    if (passes(nameAt(index, block, bit))) passed |= bit;
  }
  return passed;
}

/** Counts the matches from the index, and scores only those that could still make the list. */
function rank(
  index: BitIndex,
  scanner: Scanner,
  matcher: FlexMatcher,
  limit: number,
  accepts: Filter,
): Ranking {
  const { liveBlocks, liveCount, found, isCertain } = scanner;
  const passes = (name: string): boolean => matcher.matches(name) && (!accepts || accepts(name));
  const check = isCertain ? accepts : passes;
  const shortlist = new Shortlist(limit);
  let total = 0;
  for (let position = 0; position < liveCount; position++) {
    const block = liveBlocks[position] ?? 0;
    const matches = check ? filterBlock(index, block, found[block] ?? 0, check) : (found[block] ?? 0);
    total += countBits(matches);
    if (shortlist.bar === 0) continue;
    for (let rest = matches & scanner.hopefuls(block, shortlist.bar); rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      if (!scanner.couldBeat(block, bit, shortlist.bar)) continue;
      const name = nameAt(index, block, bit);
      shortlist.offer(name, matcher.cost(name));
    }
  }
  const long = index.longNames.filter(passes);
  for (const name of long) shortlist.offer(name, matcher.cost(name));
  return { candidates: shortlist.best(), total: total + long.length };
}

export function indexSearch(index: BitIndex): IndexSearch {
  // A scanner is taken out while in use, since a predicate might search the same table.
  const idle = [new Scanner(index)];
  return (matcher, limit, accepts) => {
    const scanner = idle.pop() ?? new Scanner(index);
    scanner.scan(matcher.query);
    const ranking = rank(index, scanner, matcher, limit, accepts);
    idle.push(scanner);
    return ranking;
  };
}
