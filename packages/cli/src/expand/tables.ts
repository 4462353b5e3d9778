import type { MarkdownParser } from "@keybook/markup/internal";
import { type Page, updateTables, type Views } from "@keybook/plugins/internal";
import { hasErrors } from "../errors.js";
import { writeAtomically } from "../output/atomic.js";
import { printDiagnostics } from "../terminal/diagnostics.js";
import { count, print, printable } from "../terminal/print.js";

export interface TableOptions {
  views: Views;
  parse: MarkdownParser;
  /** Whether to report the tables that are out of date, and write nothing. */
  onlyChecks: boolean;
  quiet: boolean;
}

/** `expand --update` and `expand --check`. It gives the exit code. */
export function refreshTables(
  pages: readonly Page[],
  { views, parse, onlyChecks, quiet }: TableOptions,
): number {
  const results = pages.map((page) => ({ page, ...updateTables(page.path, page.text, views, parse) }));
  const tables = results.reduce((sum, result) => sum + result.tables, 0);
  if (tables === 0)
    throw new Error(
      "There is no table of keys here: put one between <!-- keytable --> and <!-- /keytable -->",
    );
  const errors = results
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(({ rule }) => onlyChecks || rule !== "stale-table");
  printDiagnostics(errors);
  if (hasErrors(errors)) return 1;
  const changed = results.filter(({ page, text }) => text !== page.text);
  for (const { page, text } of changed) {
    writeAtomically(page.path, text);
    if (!quiet) print(`Updated ${printable(page.path)}\n`);
  }
  if (!quiet && changed.length === 0) print(`${count(tables, "table")} of keys, up to date\n`);
  return 0;
}
