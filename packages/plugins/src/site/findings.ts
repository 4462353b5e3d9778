import { checkKeys } from "@keybook/check";
import type { KeymapFile } from "@keybook/keymap/file";
import { diagnosticAt, type MarkdownParser, walk, writtenOf } from "@keybook/markup/internal";
import type { Diagnostic } from "@keybook/texinfo";
import { treeOf } from "../page/source.js";

export interface Page {
  path: string;
  text: string;
}

/** With these a page cannot be rendered as its author meant. Anything else is a warning, however sure the check is. */
const BREAKS_PAGE = /^(unknown-command|unknown-keymap|misplaced-command|no-keymap)$/;

/** What is wrong with the keys of some pages of Markdown or MDX. */
export function findingsIn(
  pages: readonly Page[],
  keymap: KeymapFile | undefined,
  parse?: MarkdownParser,
): Diagnostic[] {
  const found = pages.flatMap(({ path, text }) => {
    const tree = treeOf(text, parse);
    if (!tree) return [];
    const diagnostics = keymap
      ? checkKeys(tree, { keymap }).diagnostics.map((each) => ({ ...each, file: path }))
      : [];
    walk(tree, (node) => {
      for (const { place, ...fault } of writtenOf(node).faults ?? [])
        diagnostics.push({ file: path, line: place.line, column: place.column, ...fault });
      if (!keymap && (node.type === "keyFor" || node.type === "keyTable"))
        diagnostics.push(
          diagnosticAt(
            node,
            path,
            "error",
            "no-keymap",
            `@${node.type.toLowerCase()} needs a keymap, and none was given`,
          ),
        );
    });
    return diagnostics;
  });
  return found.map((each) => ({ ...each, severity: BREAKS_PAGE.test(each.rule) ? "error" : "warning" }));
}
