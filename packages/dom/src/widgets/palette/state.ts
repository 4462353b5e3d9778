import { subscribers } from "@keybook/core/internal";
import type { KeyContext } from "../context/types.js";
import { follow } from "../shared/follow.js";
import { type Listing, listingOf } from "./listing.js";
import { entryMatcher } from "./match.js";
import { CLOSED, snapshotOf } from "./snapshot.js";
import type { Entry, PalettePage, PaletteRow, PaletteSnapshot } from "./types.js";
import { type Visit, visitPage } from "./visit.js";

export interface PaletteStateOptions<Icon> {
  /** The first page, and the commands to put before its items. Both are asked for each time that it opens. */
  root(): PalettePage<Icon>;
  commands(): readonly Entry<Icon>[];
  /** The ids of earlier choices, the latest first. */
  recent(): readonly string[];
  /** How many rows to list at a time. Default: 100. */
  readonly limit?: number | undefined;
}

/** A final choice. `recentId` is the row of the first page that it came by, or empty if a source gave that. */
export interface Choice<Icon> {
  readonly row: PaletteRow<Icon>;
  readonly recentId: string;
}

/** A palette with no display and no keys. It runs nothing itself. Every method can be used unbound. */
export interface PaletteState<Icon> {
  subscribe(listener: () => void): () => void;
  getSnapshot(): PaletteSnapshot<Icon>;
  /** Starts afresh at the first page, or at `page` over that. */
  open(page?: PalettePage<Icon>): void;
  close(): void;
  setQuery(query: string): void;
  select(index: number): void;
  /** A single step goes round the ends, if the whole list is there. */
  move(by: number): void;
  showMore(): void;
  /** Leaves a nested page. */
  back(): void;
  /** Whether Enter would now be too early: there is no row yet, or the first is left from an earlier query. */
  isEarly(): boolean;
  /** Takes a row, by default the selected one. If it has a page, that is opened and there is no choice yet. */
  take(index?: number): Choice<Icon> | undefined;
}

export function paletteState<Icon>(
  context: KeyContext,
  options: PaletteStateOptions<Icon>,
): PaletteState<Icon> {
  const { words } = context;
  const { limit = 100 } = options;
  const listeners = subscribers();
  const match = entryMatcher();
  /** The open pages, the first at the bottom. */
  const visits: Visit<Icon>[] = [];
  let commands: readonly Entry<Icon>[] = [];
  let listing: Listing<Icon> | undefined;
  let snapshot: PaletteSnapshot<Icon> = CLOSED;
  let recentId = "";
  let stopFollowing: (() => void) | undefined;

  function list(visit: Visit<Icon>): Listing<Icon> {
    const isRoot = visits.length === 1;
    const own = isRoot ? [...commands, ...visit.own()] : visit.own();
    const recent = isRoot ? options.recent() : [];
    const { query, extraRows } = visit;
    return listingOf({ own, found: visit.found(), query, recent, limit: limit + extraRows, match, words });
  }

  function publish(): void {
    const visit = visits.at(-1);
    const path = visits.slice(1).map(({ title }) => title);
    listing = visit && (listing ?? list(visit));
    snapshot = visit && listing ? snapshotOf(visit, path, listing, words) : CLOSED;
    listeners.notify();
  }

  function relist(): void {
    listing = undefined;
    publish();
  }

  function leaveFrom(depth: number): void {
    for (const visit of visits.splice(depth)) visit.leave();
    if (depth === 0) stopFollowing?.();
  }

  function select(index: number): void {
    const visit = visits.at(-1);
    const id = snapshot.rows[index]?.id;
    if (!visit || id === undefined || id === visit.selectedId) return;
    visit.selectedId = id;
    publish();
  }

  function showMore(): void {
    const visit = visits.at(-1);
    if (!visit || snapshot.rows.length === snapshot.total) return;
    visit.extraRows += limit;
    relist();
  }

  return {
    getSnapshot: () => snapshot,
    subscribe: listeners.subscribe,
    open(page) {
      leaveFrom(0);
      recentId = "";
      for (const each of [options.root(), ...(page ? [page] : [])])
        visits.push(visitPage(each, words.back, relist));
      stopFollowing = follow(context, () => {
        commands = options.commands();
        relist();
      });
    },
    close() {
      leaveFrom(0);
      relist();
    },
    setQuery(query) {
      if (query === snapshot.query) return;
      visits.at(-1)?.setQuery(query);
      relist();
    },
    select,
    showMore,
    move(by) {
      const wanted = (snapshot.selected ?? 0) + by;
      if (wanted >= snapshot.rows.length - 1) showMore();
      const { length } = snapshot.rows;
      const wraps = Math.abs(by) === 1 && length === snapshot.total;
      select(wraps ? (wanted + length) % length : Math.max(0, Math.min(wanted, length - 1)));
    },
    back() {
      if (visits.length < 2) return;
      leaveFrom(visits.length - 1);
      visits.at(-1)?.setQuery("");
      relist();
    },
    isEarly() {
      const [first] = snapshot.rows;
      const isChosen = visits.at(-1)?.selectedId !== undefined;
      return snapshot.loading && !isChosen && (!first || !!listing?.foundIds.has(first.id));
    },
    take(index = snapshot.selected) {
      const shown = index === undefined ? undefined : snapshot.rows[index];
      if (!shown) return undefined;
      // An item may have been replaced by one that looks the same, but whose `run` is newer.
      relist();
      const row = snapshot.rows.find(({ id }) => id === shown.id);
      if (!row) return undefined;
      if (visits.length === 1) recentId = listing?.foundIds.has(row.id) ? "" : row.id;
      if (!row.page) return { row, recentId };
      visits.push(visitPage(row.page, row.title.replace(/(…|\.\.\.)$/, ""), relist));
      relist();
      return undefined;
    },
  };
}
