import { toTable } from "./collection.js";
import type { CompletionStyle } from "./styles/style.js";
import type { Collection, CompletionMetadata, TableOptions } from "./types.js";

/** How to complete: what a caller chooses for everything, and a category can override. */
export interface CompletionSettings {
  /** Tried in order, until one has a match. Default: basic, partial-completion, emacs22. */
  readonly styles?: readonly CompletionStyle[] | undefined;
  /** Cycle when there are at most this many matches; `Infinity` for always. Default: 0, never. */
  readonly cycleThreshold?: number | undefined;
}

export interface CategoryOverride extends CompletionSettings, Omit<CompletionMetadata, "category"> {}

export interface CompletionOptions<Value = unknown> extends TableOptions<Value>, CompletionSettings {
  /** The cursor's offset in the text. Default: its end. */
  readonly point?: number | undefined;
  /** Overrides by category. A category's styles are tried first, and then the general ones. */
  readonly categories?: Readonly<Record<string, CategoryOverride>> | undefined;
  /** Extra properties: metadata to use wherever the table gives none. */
  readonly properties?: CompletionMetadata | undefined;
}

/** The metadata in force: the category's override, then the table's own, then the extra properties. */
export function completionMetadata<Value>(
  text: string,
  collection: Collection<Value>,
  options: CompletionOptions<Value> = {},
): CompletionMetadata & CompletionSettings {
  const { categories = {}, properties, point } = options;
  const metadata = { ...properties, ...toTable(collection).metadata?.(text.slice(0, point)) };
  const { category } = metadata;
  return category !== undefined && Object.hasOwn(categories, category)
    ? { ...metadata, ...categories[category] }
    : metadata;
}
