import { sourceFeed } from "./feed.js";
import type { PaletteItem, PalettePage } from "./types.js";

/** A page while it is open: what was typed and selected there, and what its sources have said. */
export interface Visit<Icon> {
  readonly page: PalettePage<Icon>;
  readonly title: string;
  readonly query: string;
  /** The id of the row that the user moved to. Until then the first row is selected, whichever that is. */
  selectedId?: string | undefined;
  /** How many more rows are listed than at first. */
  extraRows: number;
  setQuery(query: string): void;
  /** The items to search. */
  own(): readonly PaletteItem<Icon>[];
  /** The items that sources found. */
  found(): readonly PaletteItem<Icon>[];
  isLoading(): boolean;
  error(): string | undefined;
  leave(): void;
}

export function visitPage<Icon>(page: PalettePage<Icon>, title: string, onAnswer: () => void): Visit<Icon> {
  const { items = [], sources = [], debounce = 150 } = page;
  const own = sourceFeed(typeof items === "function" ? items : () => items, onAnswer);
  const searches = sources.map((source) => sourceFeed(source, onAnswer));
  const feeds = [own, ...searches];
  for (const feed of feeds) feed.ask("", 0);
  const visit: Visit<Icon> = {
    page,
    title: page.title ?? title,
    query: "",
    extraRows: 0,
    setQuery(query) {
      const words = query.trim();
      if (words !== visit.query.trim()) for (const feed of searches) feed.ask(words, words ? debounce : 0);
      Object.assign(visit, { query, selectedId: undefined, extraRows: 0 });
    },
    // A list is read afresh, so that a framework can keep it up to date.
    own: () => (Array.isArray(page.items) ? page.items : own.items),
    found: () => searches.flatMap((feed) => feed.items),
    isLoading: () => feeds.some((feed) => feed.loading),
    error: () => feeds.find((feed) => feed.error)?.error,
    leave() {
      for (const feed of feeds) feed.stop();
    },
  };
  return visit;
}
