import { type CompletionList, complete, type ListOptions, listCompletions } from "./complete.js";
import { cycleCompletions } from "./cycle.js";
import { completionMetadata } from "./metadata.js";
import { completionBoundaries, testCompletion } from "./operations.js";
import type { Collection, CompletionMetadata, TableOptions } from "./types.js";

/** A stretch of a larger text, which encloses point, and what to complete it from. */
export interface CompletionRegion<Value = unknown> extends Pick<TableOptions<Value>, "predicate"> {
  readonly start: number;
  readonly end: number;
  readonly table: Collection<Value>;
  readonly properties?: CompletionMetadata;
  /** With `false`, later sources get a turn when nothing here matches. Default: `true`. */
  readonly exclusive?: boolean;
}

/** Says what can be completed at `point`, or returns `undefined` to leave it to the next source. */
export type CompletionSource<Value = unknown> = (
  text: string,
  point: number,
) => CompletionRegion<Value> | undefined;

/** The whole text and point after completing. The list's offsets are in that new text. */
export type RegionResult =
  | { readonly type: "none" }
  | {
      /** `finished`: the only answer. `exact`: an answer, with longer ones. `partial`: not yet one. */
      readonly type: "finished" | "exact" | "partial";
      readonly text: string;
      readonly point: number;
      readonly list: CompletionList;
    }
  | {
      /** The first of `list.matches` has been put in; a further TAB should put in the next. */
      readonly type: "cycling";
      readonly text: string;
      readonly point: number;
      readonly list: CompletionList;
    };

/** The region's text after completion, with point and the list as offsets in it. */
type FieldResult = Exclude<RegionResult, { type: "none" }>;

function startCycle<Value>(
  field: string,
  table: Collection<Value>,
  options: ListOptions<Value>,
): FieldResult | undefined {
  const cycle = cycleCompletions(field, table, options);
  const [first, second] = cycle?.candidates ?? [];
  if (!cycle || first === undefined || second === undefined) return undefined;
  const all = listCompletions(field, table, { ...options, limit: Infinity });
  const byText = new Map(all.matches.map((match) => [match.text, match]));
  const matches = cycle.candidates.flatMap((candidate) => byText.get(candidate) ?? []);
  const point = cycle.start + first.length;
  const text = field.slice(0, cycle.start) + first + field.slice(cycle.end);
  return { type: "cycling", text, point, list: { ...all, end: point, matches, total: matches.length } };
}

function completeField<Value>(
  field: string,
  table: Collection<Value>,
  options: ListOptions<Value> & { readonly point: number },
): RegionResult {
  const result = complete(field, table, options);
  if (result.type === "none") return result;
  const cycling = startCycle(field, table, options);
  if (cycling) return cycling;
  const { text, point } = result.type === "sole" ? { text: field, point: field.length } : result;
  const list = listCompletions(text, table, { ...options, point });
  if (!testCompletion(text, table, options)) return { type: "partial", text, point, list };
  // A text that ends at a boundary, such as a folder's name, leads on to another field.
  const leadsOn = completionBoundaries(text, table).start === text.length;
  return { type: list.total > 1 || leadsOn ? "exact" : "finished", text, point, list };
}

/**
 * Completes one region of `text`, and calls the exit function if the region is left holding a valid
 * answer. `point` is an offset in `text`, by default the region's end.
 */
export function completionInRegion<Value>(
  text: string,
  region: CompletionRegion<Value>,
  options: ListOptions<Value> = {},
): RegionResult {
  const { start, end, table } = region;
  const { point = end } = options;
  if (!(start >= 0 && start <= point && point <= end && end <= text.length)) {
    throw new RangeError(
      `The region ${start} to ${end} must enclose point ${point}, within 0 to ${text.length}`,
    );
  }
  const inner = {
    ...options,
    point: point - start,
    predicate: (candidate: string, value: Value): boolean =>
      [region, options].every(({ predicate }) => !predicate || predicate(candidate, value)),
    properties: { ...options.properties, ...region.properties },
  };
  const field = text.slice(start, end);
  const result = completeField(field, table, inner);
  if (result.type === "none") return result;
  if (result.type !== "partial") {
    completionMetadata(field, table, inner).exit?.(
      result.text,
      result.type === "cycling" ? "sole" : result.type,
    );
  }
  return {
    type: result.type,
    text: text.slice(0, start) + result.text + text.slice(end),
    point: start + result.point,
    list: { ...result.list, start: start + result.list.start, end: start + result.list.end },
  };
}

/** Completes at `point` (default: the end) from the first source that takes the text there. */
export function completionAtPoint<Value>(
  text: string,
  sources: readonly CompletionSource<Value>[],
  options: ListOptions<Value> = {},
): RegionResult {
  const { point = text.length } = options;
  for (const source of sources) {
    const region = source(text, point);
    if (!region) continue;
    const result = completionInRegion(text, region, { ...options, point });
    if (result.type !== "none" || region.exclusive !== false) return result;
  }
  return { type: "none" };
}
