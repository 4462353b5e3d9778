import { type MarkdownParser, showMarkup, walk } from "@keybook/markup/internal";
import type { Diagnostic } from "@keybook/texinfo";
import type { Html, Root } from "mdast";
import { toPlainHtml } from "./html.js";
import { lineEndOf, tableLines, treeOf } from "./source.js";
import type { Views } from "./views.js";

const OPENING = /^<!--\s*keytable(?:\s+(.*?))?\s*-->\s*$/s;
const CLOSING = /^<!--\s*\/keytable\s*-->\s*$/;

export interface Updated {
  text: string;
  /** How many tables the page has. */
  tables: number;
  /** A `stale-table` for each that was changed, and an error for each that cannot be written. */
  diagnostics: Diagnostic[];
}

/** Writes anew each table of keys between `<!-- keytable MAP -->` and `<!-- /keytable -->`. */
export function updateTables(path: string, text: string, views: Views, parse?: MarkdownParser): Updated {
  if (text.startsWith("\ufeff")) {
    const updated = updateTables(path, text.slice(1), views, parse);
    return { ...updated, text: `\ufeff${updated.text}` };
  }
  const [view] = views.all;
  const comments: Html[] = [];
  const tree = text.includes("keytable") ? treeOf(text, parse) : undefined;
  if (tree) {
    walk(tree, (node) => {
      if (node.type === "html" && (OPENING.test(node.value) || CLOSING.test(node.value))) comments.push(node);
    });
  }
  const result: Updated = { text: "", tables: 0, diagnostics: [] };
  let offset = 0;
  for (const [index, comment] of comments.entries()) {
    const { line = 1, column = 1, offset: start = 0 } = comment.position?.start ?? {};
    const report = (rule: string, message: string): void =>
      void result.diagnostics.push({ file: path, line, column, severity: "error", rule, message });
    const [opening, closing] = [OPENING.exec(comment.value), comments[index + 1]];
    if (!opening) continue;
    result.tables++;
    const { catalogue } = view;
    const map = opening[1] || catalogue?.file.active[0] || "";
    if (!closing || !CLOSING.test(closing.value))
      report("unclosed-table", "This table has no <!-- /keytable --> after it");
    else if (!catalogue?.file.keymaps.has(catalogue.counterpart(map))) {
      const names = [...(catalogue?.file.keymaps.keys() ?? [])].slice(0, 10).map((name) => `"${name}"`);
      report("unknown-keymap", `There is no keymap "${map}"; the keymaps include ${names.join(", ")}`);
    } else {
      const page: Root = { type: "root", children: [{ type: "keyTable", map }] };
      const [shown] = showMarkup(page, view).values();
      const lines = shown?.type === "table" ? [...tableLines(shown.rows, toPlainHtml), ""] : [];
      const margin = text.slice(start - column + 1, start).replace(/[^\s>]/g, " ");
      const end = lineEndOf(text);
      const table =
        ["", "", ...lines].map((each, at) => (at === 0 ? "" : (margin + each).trimEnd())).join(end) +
        end +
        margin;
      const [from, to] = [comment.position?.end.offset ?? 0, closing.position?.start.offset ?? 0];
      // A formatter may have lined the columns up, which leaves a table as right as it was.
      const essence = (each: string): string => each.replace(/[\s>]+/g, "").replace(/\|-+(?=\|)/g, "|-");
      if (essence(text.slice(from, to)) === essence(table)) continue;
      report("stale-table", `The table of "${map}" is out of date`);
      result.text += text.slice(offset, from) + table;
      offset = to;
    }
  }
  return { ...result, text: result.text + text.slice(offset) };
}
