/** A stretch of a string, in UTF-16 offsets. `end` is excluded. */
export type Range = readonly [start: number, end: number];

export interface MatchDetail {
  /** The parts of the candidate to highlight, in order. */
  readonly ranges: readonly Range[];
  /** From a ranking style: above 0 and at most 1, higher being better. */
  readonly score?: number;
}

/** Narrows what a table offers. Every function that reads a table takes these. */
export interface TableOptions<Value = unknown> {
  /** Default: `false`. */
  readonly ignoreCase?: boolean | undefined;
  /** Keeps the candidates it accepts. `value` is what the pair, Map or object holds, if anything. */
  readonly predicate?: ((candidate: string, value: Value) => boolean) | undefined;
  /** A candidate must match every one. They follow `ignoreCase` as well as their own flags. */
  readonly regexps?: readonly RegExp[] | undefined;
}

/** No candidate matches; the text is already the sole match; or the text, extended as far as it goes. */
export type TryResult =
  | { readonly type: "none" }
  | { readonly type: "sole" }
  | { readonly type: "completed"; readonly text: string };

/** The field being completed: `start` is an offset in the text, `end` an offset in the suffix. */
export interface Boundaries {
  readonly start: number;
  readonly end: number;
}

/** A table that computes its answers. `programmedTable` derives `try` and `test` from `all`. */
export interface CompletionTable<Value = unknown> {
  /** Completes the whole of `text`, earlier fields included. */
  try(text: string, options: TableOptions<Value>): TryResult;
  /** The candidates that begin with the last field of `text`, without the earlier fields. */
  all(text: string, options: TableOptions<Value>): readonly string[];
  /** Whether `text` is a valid answer as it stands. */
  test(text: string, options: TableOptions<Value>): boolean;
  /** The field between `text` and `suffix`. Default: all of both. */
  boundaries?(text: string, suffix: string): Boundaries;
  metadata?(text: string): CompletionMetadata;
  /** If `text` is quoted, how to read it and the table that styles should then search. */
  unquoted?(text: string): (Quoting & { readonly table: CompletionTable<Value> }) | undefined;
}

/** Anything that can be completed from. An object's own keys are its candidates. */
export type Collection<Value = unknown> =
  | readonly (string | readonly [string, Value])[]
  | ReadonlyMap<string, Value>
  | ReadonlySet<string>
  | CompletionTable<Value>
  | { readonly [candidate: string]: Value };

export interface Quoting {
  /** What typed text stands for. It must accept unfinished text. */
  unquote(typed: string): string;
  /** How to type `text` after `before`, which may have left a quotation open. */
  quote(text: string, before: string): string;
}

/** Why the exit function was called: see `CompletionMetadata.exit`. */
export type ExitStatus = "finished" | "sole" | "exact";

/** How a table's candidates are shown and chosen. */
export interface CompletionMetadata {
  /** The kind of thing being completed, which selects an entry of the `categories` option. */
  readonly category?: string;
  /** Whether styles ignore case for this table, whatever the `ignoreCase` option says. */
  readonly ignoreCase?: boolean;
  /** Text to show after a candidate. */
  readonly annotation?: (candidate: string) => string | undefined;
  /** Text to show around each candidate, in the same order. It wins over `annotation`. */
  readonly affixation?: (
    candidates: readonly string[],
  ) => readonly { readonly prefix?: string; readonly suffix?: string }[];
  /** A candidate's group, and optionally a shorter label to show under that title. */
  readonly group?: (candidate: string) => { readonly title: string; readonly label?: string } | undefined;
  /** Orders a list, unless the style has ranked it. Default: the table's order. */
  readonly displaySort?: (candidates: string[]) => readonly string[];
  /** Orders candidates for cycling. Default: the style's ranking, else shortest first. */
  readonly cycleSort?: (candidates: string[]) => readonly string[];
  /** Candidates that are listed, but completed to only when nothing else matches. */
  readonly ignored?: (candidate: string) => boolean;
  /**
   * Called when completion in a region leaves a valid answer: `finished` when it is the only one,
   * `exact` when longer ones remain, and `sole` when it was reached by cycling.
   */
  readonly exit?: (text: string, status: ExitStatus) => void;
}
