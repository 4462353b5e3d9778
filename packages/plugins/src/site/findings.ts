import { checkWithParser, formatOf } from "@keybook/check/internal";
import type { KeymapFile } from "@keybook/keymap/file";
import { diagnosticAt, type MarkdownParser, walk } from "@keybook/markup/internal";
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
  // A host's pages need not be named as Markdown is.
  const pathOf = new Map(
    pages.map(({ path }) => [formatOf(path)?.name === "Markdown" ? path : `${path}.md`, path]),
  );
  const documents = [...pathOf.keys()].map((path, index) => ({ path, text: pages[index]?.text ?? "" }));
  const found = checkWithParser(documents, { keymap }, parse).diagnostics.map((each) => ({
    ...each,
    file: pathOf.get(each.file) ?? each.file,
  }));
  for (const { path, text } of keymap ? [] : pages) {
    const tree = /@key(for|table)/.test(text) && treeOf(text, parse);
    if (!tree) continue;
    walk(tree, (node) => {
      if (node.type !== "keyFor" && node.type !== "keyTable") return;
      found.push(
        diagnosticAt(
          node,
          path,
          "error",
          "no-keymap",
          `@${node.type.toLowerCase()} needs a keymap, and none was given`,
        ),
      );
    });
  }
  return found.map((each) => ({ ...each, severity: BREAKS_PAGE.test(each.rule) ? "error" : "warning" }));
}
