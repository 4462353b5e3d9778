import type { Words } from "../context/words.js";
import type { Listing } from "./listing.js";
import type { PaletteSnapshot } from "./types.js";
import type { Visit } from "./visit.js";

export const CLOSED: PaletteSnapshot<never> = {
  isOpen: false,
  query: "",
  placeholder: "",
  path: [],
  sections: [],
  rows: [],
  total: 0,
  selected: undefined,
  loading: false,
  empty: undefined,
  error: undefined,
};

/** What a palette shows of the page that it is at. `path` has the titles of the pages over the first. */
export function snapshotOf<Icon>(
  visit: Visit<Icon>,
  path: readonly string[],
  { sections, rows, total }: Listing<Icon>,
  words: Required<Words>,
): PaletteSnapshot<Icon> {
  const { page, query, selectedId } = visit;
  const loading = visit.isLoading();
  const error = visit.error();
  const placeholder = page.placeholder ?? (path.length === 0 ? words.placeholder : words.searchPage);
  const selected = (rows.find(({ id }) => id === selectedId) ?? rows[0])?.index;
  const empty = total === 0 && !loading && !error ? (page.empty ?? words.noMatches) : undefined;
  return { isOpen: true, query, placeholder, path, sections, rows, total, selected, loading, empty, error };
}
