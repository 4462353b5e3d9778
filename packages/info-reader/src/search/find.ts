import { setImmediate as nextTurn } from "node:timers/promises";
import type { Extent, Page } from "../view/page.js";
import type { Highlight, Location, Reader } from "../view/reader.js";
import { firstHit, type Matcher, openMatcher } from "./matcher.js";
import type { Pattern } from "./pattern.js";

/** How long a search may keep keys and drawing waiting. */
const SLICE_MS = 20;
const BATCH_NODES = 64;

export type Direction = 1 | -1;

export interface Spot {
  readonly location: Location;
  readonly offset: number;
}

export interface Match extends Spot {
  /** Whether the search passed an end of the manual. */
  readonly hasWrapped: boolean;
  readonly highlight: Highlight;
}

/** The matches of plain text, on whatever page is shown. */
export const plainHighlight =
  ({ regexp }: Pattern): Highlight =>
  (page) =>
    firstHit(regexp, [page.text])?.extents ?? [];

/** Drawing must not run a regular expression, so its matches are shown only on the page where they were found. */
const foundHighlight =
  (found: Page, extents: readonly Extent[]): Highlight =>
  (page) =>
    page === found ? extents : [];

/** The positions in `nodes` of those that may match, found a batch at a time and without laying any out. */
async function* candidates(
  reader: Reader,
  nodes: readonly Location[],
  matcher: Matcher,
  signal: AbortSignal,
): AsyncGenerator<number> {
  for (let start = 0; start < nodes.length; ) {
    const pauseAt = performance.now() + SLICE_MS;
    const texts: string[] = [];
    for (const { book, name } of nodes.slice(start, start + BATCH_NODES)) {
      texts.push(book.searchText(name, reader.notation));
      if (performance.now() > pauseAt) break;
    }
    const hit = await matcher.firstHit(texts);
    if (hit) yield start + hit.index;
    start += hit ? hit.index + 1 : texts.length;
    await nextTurn();
    signal.throwIfAborted();
  }
}

/**
 * The nearest match that starts at `from` or beyond it, going through the nodes and round the end of the manual.
 * It lets keys be read as it goes, and finds nothing once `signal` is aborted.
 */
export async function findMatch(
  reader: Reader,
  pattern: Pattern,
  from: Spot,
  direction: Direction,
  signal: AbortSignal,
): Promise<Match | undefined> {
  const matcher = await openMatcher(pattern, signal);

  async function matchIn(
    location: Location,
    hasWrapped: boolean,
    limit?: number,
  ): Promise<Match | undefined> {
    const page = reader.pageOf(location);
    const { extents = [] } = (await matcher.firstHit([page.text])) ?? {};
    const beyond = extents.filter(({ start }) => limit === undefined || (start - limit) * direction >= 0);
    const nearest = beyond.at(direction > 0 ? 0 : -1);
    const highlight = pattern.isPlain ? plainHighlight(pattern) : foundHighlight(page, extents);
    return nearest && { location, offset: nearest.start, hasWrapped, highlight };
  }

  try {
    const here = await matchIn(from.location, false, from.offset);
    if (here) return here;
    const { book, name, list } = from.location;
    const order = list ? [name] : direction > 0 ? book.order : book.order.toReversed();
    const position = order.indexOf(name);
    const ahead = order.slice(position + 1);
    const others = [...ahead, ...order.slice(0, position)].map((node) => ({ book, name: node }));
    for await (const index of candidates(reader, others, matcher, signal)) {
      const match = await matchIn(others[index] ?? from.location, index >= ahead.length);
      if (match) return match;
    }
    return await matchIn(from.location, true);
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    matcher.close();
  }
}
