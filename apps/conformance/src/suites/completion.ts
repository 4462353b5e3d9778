import {
  allCompletions,
  type Collection,
  type CompletionOptions,
  caseFoldTable,
  complete,
  completionBoundaries,
  listCompletions,
  mergedTable,
  stylesNamed,
  subvertedTable,
  tableInTurn,
  testCompletion,
  tryCompletion,
} from "@keybook/completion";
import { createFiles, fileNameTable, memoryFileSystem } from "@keybook/files";
import type { Suite } from "../answer.js";

export type TableSpec =
  | string[]
  | { files: string[] }
  | { inTurn: TableSpec[] }
  | { merge: TableSpec[] }
  | { caseFold: TableSpec }
  | { subvert: TableSpec; typed: string; stored: string };

interface TableQuestion {
  table: TableSpec;
  text: string;
  suffix?: string;
  ignoreCase?: boolean;
}

interface StyleQuestion extends TableQuestion {
  styles: string[];
  point: number;
}

export function tableOf(spec: TableSpec): Collection<string> {
  if (Array.isArray(spec)) return spec;
  if ("inTurn" in spec) return tableInTurn(spec.inTurn.map(tableOf));
  if ("merge" in spec) return mergedTable(spec.merge.map(tableOf));
  if ("caseFold" in spec) return caseFoldTable(tableOf(spec.caseFold));
  if ("subvert" in spec) return subvertedTable(tableOf(spec.subvert), spec);
  const system = memoryFileSystem(Object.fromEntries(spec.files.map((name) => [name, ""])), {
    directory: "/ask",
  });
  return fileNameTable(createFiles(system), { ignoredExtensions: [], substitute: false });
}

/** UTF-8 bytes sort in code point order. */
function sorted(texts: readonly string[]): string[] {
  return [...new Set(texts)].sort((first, second) => Buffer.compare(Buffer.from(first), Buffer.from(second)));
}

function optionsOf({ styles, point, ignoreCase }: StyleQuestion): CompletionOptions<string> {
  return { styles: stylesNamed(styles), point, ignoreCase };
}

const UNCHANGED = { none: null, sole: true };

export const operations: Suite["operations"] = {
  table({ table: spec, text, suffix, ignoreCase }: TableQuestion) {
    const table = tableOf(spec);
    const tried = tryCompletion(text, table, { ignoreCase });
    const { start, end } = completionBoundaries(text, table, { suffix });
    return {
      try: tried.type === "completed" ? tried.text : UNCHANGED[tried.type],
      all: sorted(allCompletions(text, table, { ignoreCase })),
      test: testCompletion(text, table, { ignoreCase }),
      boundaries: [start, end],
    };
  },
  "style-all"(question: StyleQuestion) {
    const { start, matches } = listCompletions(question.text, tableOf(question.table), optionsOf(question));
    return matches.length > 0 ? { base: start, all: sorted(matches.map(({ text }) => text)) } : null;
  },
  "style-try"(question: StyleQuestion) {
    const result = complete(question.text, tableOf(question.table), optionsOf(question));
    return result.type === "completed" ? { text: result.text, point: result.point } : UNCHANGED[result.type];
  },
};
