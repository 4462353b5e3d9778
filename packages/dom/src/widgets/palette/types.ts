import type { Keys } from "@keybook/core";

/** Something to choose that is not a command, such as a file or a folder. It has a `run` or a `page`. */
export interface PaletteItem<Icon = string> {
  readonly title: string;
  readonly description?: string | undefined;
  /** Other words by which a search finds it. */
  readonly keywords?: readonly string[] | undefined;
  /** The heading to list it under. */
  readonly section?: string | undefined;
  readonly icon?: Icon | undefined;
  /** Called once the palette has closed. */
  readonly run?: (() => unknown) | undefined;
  /** Opened in place of the list. */
  readonly page?: PalettePage<Icon> | undefined;
}

/** Finds items for a query. `signal` is aborted once the answer is no longer wanted. */
export type PaletteSource<Icon = string> = (
  query: string,
  options: { readonly signal: AbortSignal },
) => readonly PaletteItem<Icon>[] | PromiseLike<readonly PaletteItem<Icon>[]>;

/** One list of a palette. The first page has the commands too. */
export interface PalettePage<Icon = string> {
  /** Shown before the field. Default: the title of the item that opened it. */
  readonly title?: string | undefined;
  readonly placeholder?: string | undefined;
  /** What to say when nothing is found. Default: "No matches". */
  readonly empty?: string | undefined;
  /** Items for the palette to search. A function is called once, when the page opens. */
  readonly items?: readonly PaletteItem<Icon>[] | PaletteSource<Icon> | undefined;
  /** Asked again at each change to the query. What they find is listed last, as it is given. */
  readonly sources?: readonly PaletteSource<Icon>[] | undefined;
  /** Milliseconds for which typing must pause before `sources` are asked. Default: 150. */
  readonly debounce?: number | undefined;
}

/** An item, or a command made into one. */
export interface Entry<Icon> extends PaletteItem<Icon> {
  readonly command?: string | undefined;
  readonly args?: unknown;
  /** The best key that does the same. */
  readonly keys?: Keys | undefined;
}

export type Range = readonly [start: number, end: number];

/** A row as it is shown. */
export interface PaletteRow<Icon = string> extends Entry<Icon> {
  /** Its title, with a number if an earlier row has the same one. */
  readonly id: string;
  /** Its place among all the rows. */
  readonly index: number;
  /** The stretches of `title` that matched, as UTF-16 offsets. */
  readonly ranges: readonly Range[];
}

export interface PaletteSection<Icon = string> {
  readonly title: string | undefined;
  readonly rows: readonly PaletteRow<Icon>[];
}

/** What a palette shows. */
export interface PaletteSnapshot<Icon = string> {
  readonly isOpen: boolean;
  readonly query: string;
  readonly placeholder: string;
  /** The titles of the pages that are open over the first, outermost first. */
  readonly path: readonly string[];
  readonly sections: readonly PaletteSection<Icon>[];
  /** The rows of all sections. A long list has its first hundred, and more as the selection nears the end. */
  readonly rows: readonly PaletteRow<Icon>[];
  /** How many match, with those that are not yet in `rows`. */
  readonly total: number;
  /** An index in `rows`. */
  readonly selected: number | undefined;
  /** Whether a source has yet to answer. */
  readonly loading: boolean;
  /** The page's `empty` text, while nothing is found and nothing is awaited. */
  readonly empty: string | undefined;
  /** Why a source failed. */
  readonly error: string | undefined;
}
