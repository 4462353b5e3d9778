import {
  allCompletions,
  type Collection,
  type CompletionOptions,
  type CompletionTable,
  complete,
  type ListOptions,
  listCompletions,
  programmedTable,
} from "@keybook/completion";

/** Completes a text in which `|` marks point, and marks point in the answer. */
export function tab<Value>(
  marked: string,
  table: Collection<Value>,
  options: CompletionOptions<Value> = {},
): string {
  const text = marked.replace("|", "");
  const result = complete(text, table, {
    ...options,
    point: marked.includes("|") ? marked.indexOf("|") : text.length,
  });
  if (result.type !== "completed") return result.type;
  return `${result.text.slice(0, result.point)}|${result.text.slice(result.point)}`;
}

/** The matches, with their ranges in brackets. */
export function shown<Value>(
  text: string,
  table: Collection<Value>,
  options: ListOptions<Value> = {},
): string[] {
  return listCompletions(text, table, options).matches.map((match) =>
    match.ranges.reduceRight(
      (marked, [start, end]) => `${marked.slice(0, start)}[${marked.slice(start, end)}]${marked.slice(end)}`,
      match.text,
    ),
  );
}

/** A table that completes paths one field at a time. */
export function treeTable(paths: readonly string[], separator = "/"): CompletionTable {
  const startOf = (text: string): number => text.lastIndexOf(separator) + 1;
  return programmedTable({
    all(text, options) {
      const context = text.slice(0, startOf(text));
      const fields = paths
        .filter((path) => path.startsWith(context) && path !== context)
        .map((path) => path.slice(context.length, path.indexOf(separator, context.length) + 1 || undefined));
      return allCompletions(text.slice(context.length), new Set(fields), options);
    },
    boundaries: (text, suffix) => ({ start: startOf(text), end: (suffix + separator).indexOf(separator) }),
  });
}
