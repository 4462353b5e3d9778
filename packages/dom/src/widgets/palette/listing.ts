import type { Words } from "../context/words.js";
import { fold } from "../shared/fold.js";
import { type entryMatcher, rangesOf } from "./match.js";
import type { Entry, PaletteRow, PaletteSection } from "./types.js";

const MOST_RECENT = 5;

export interface Listing<Icon> {
  readonly sections: readonly PaletteSection<Icon>[];
  readonly rows: readonly PaletteRow<Icon>[];
  readonly total: number;
  /** The ids of the rows that sources gave. */
  readonly foundIds: ReadonlySet<string>;
}

export interface ListingInput<Icon> {
  /** What the palette searches itself. */
  readonly own: readonly Entry<Icon>[];
  /** What sources found. */
  readonly found: readonly Entry<Icon>[];
  readonly query: string;
  /** The ids of earlier choices, the latest first. */
  readonly recent: readonly string[];
  readonly limit: number;
  readonly match: ReturnType<typeof entryMatcher>;
  readonly words: Required<Words>;
}

interface Hit<Icon> {
  readonly entry: Entry<Icon>;
  readonly id: string;
  readonly heading: string | undefined;
  readonly offsets: readonly number[];
}

/** Makes the function that gives each entry an id: its title, or `Title<2>` for the second of that title. */
function namer<Icon>(): (entry: Entry<Icon>) => Hit<Icon> {
  const counts = new Map<string, number>();
  return (entry) => {
    const count = (counts.get(entry.title) ?? 0) + 1;
    counts.set(entry.title, count);
    return {
      entry,
      id: count === 1 ? entry.title : `${entry.title}<${count}>`,
      heading: entry.section,
      offsets: [],
    };
  };
}

function withRecentFirst<Icon>(all: Hit<Icon>[], { recent, words }: ListingInput<Icon>): Hit<Icon>[] {
  const latest = [...new Set(recent)]
    .flatMap((id) => all.find((hit) => hit.id === id) ?? [])
    .slice(0, MOST_RECENT);
  return [
    ...latest.map((hit) => ({ ...hit, heading: words.recent })),
    ...all.filter((hit) => !latest.includes(hit)),
  ];
}

/** The best match first; of equals, the one chosen last. Scattered letters count only if nothing better is found. */
function ranked<Icon>(all: Hit<Icon>[], words: string[], { match, recent }: ListingInput<Icon>): Hit<Icon>[] {
  const matches = all.flatMap((hit) => {
    const found = match(hit.entry, words);
    const age = recent.includes(hit.id) ? recent.indexOf(hit.id) : recent.length;
    return found ? { ...hit, ...found, age } : [];
  });
  const close = matches.filter(({ isLoose }) => !isLoose);
  return (close.length > 0 ? close : matches).sort(
    (first, second) => first.cost - second.cost || first.age - second.age,
  );
}

/** The rows for a query. Sections come in the order of their best rows, so the best of all is the first. */
export function listingOf<Icon>(input: ListingInput<Icon>): Listing<Icon> {
  const words = fold(input.query).split(/\s+/).filter(Boolean);
  const name = namer<Icon>();
  const all = input.own.map(name);
  const own = words.length > 0 ? ranked(all, words, input) : withRecentFirst(all, input);
  const found = input.found.map(name).map((hit) => {
    const match = input.match(hit.entry, words);
    return match && !match.isLoose ? { ...hit, offsets: match.offsets } : hit;
  });
  const hits = [...own, ...found];
  // Commands with no heading would seem to belong to the one above them.
  const usual = hits.some(({ heading }) => heading) ? input.words.commands : undefined;
  const groups = new Map<string | undefined, Hit<Icon>[]>();
  for (const hit of hits) {
    const heading = hit.heading ?? (hit.entry.command === undefined ? undefined : usual);
    const group = groups.get(heading) ?? [];
    groups.set(heading, group);
    group.push(hit);
  }
  let index = 0;
  const sections = Array.from(groups, ([title, group]) => ({
    title,
    rows: group.slice(0, input.limit - index).map(({ entry, id, offsets }) => ({
      ...entry,
      id,
      ranges: rangesOf(entry.title, offsets),
      index: index++,
    })),
  })).filter(({ rows }) => rows.length > 0);
  return {
    sections,
    rows: sections.flatMap(({ rows }) => rows),
    total: hits.length,
    foundIds: new Set(found.map(({ id }) => id)),
  };
}
