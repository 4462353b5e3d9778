import { type MarkdownParser, markdownTree } from "@keybook/markup/internal";
import type { Manual } from "@keybook/texinfo";
import { assemble } from "./manual/assemble.js";
import { nestByContents } from "./manual/contents.js";
import { readDocument } from "./manual/document.js";
import { emptyManual } from "./manual/empty.js";
import { listPaths, type MarkdownFolder, readText } from "./manual/folder.js";
import { createFinder } from "./manual/links.js";
import { emptyPage, folderPages, isIndex, labelOf, nestByFolder, type Page } from "./manual/pages.js";
import { folderOf, joinPath, MARKDOWN_EXTENSION, stemOf } from "./manual/paths.js";
import { reporter } from "./manual/report.js";

export interface MarkdownOptions {
  /** The path of a source that is given as text, for positions and for finding images. Default: `input.md`. */
  file?: string | undefined;
}

function readPage(manual: Manual, text: string, file: string, path: string, parse: MarkdownParser): Page {
  const report = reporter(manual.diagnostics, file);
  const label = labelOf(stemOf((isIndex(path) && folderOf(path)) || path));
  manual.files.push(file);
  return { ...readDocument(text, file, report, parse), path, label, report, children: [] };
}

function readFolder(manual: Manual, folder: MarkdownFolder, parse: MarkdownParser): void {
  const { diagnostics } = manual;
  const { files, folders } = listPaths(folder, diagnostics);
  const all = files.flatMap((path) => {
    const file = joinPath(folder.path, path);
    const text = MARKDOWN_EXTENSION.test(path) ? readText(folder, file, diagnostics) : undefined;
    return text === undefined ? [] : readPage(manual, text, file, path, parse);
  });
  if (all.length === 0 && diagnostics.length === 0)
    reporter(diagnostics, folder.path)("error", undefined, "no-pages", "The folder has no Markdown file");
  const contents = all.find(({ path }) => path === "SUMMARY.md");
  const pages = all.filter((page) => page !== contents);
  const indexes = folderPages(pages, folders);
  const name = folder.path.split(/[/\\]/).findLast((segment) => /[^.]/.test(segment)) ?? "Manual";
  const top = indexes.get("") ?? emptyPage("index.md", []);
  top.label = labelOf(name);
  indexes.set("", top);
  if (contents) indexes.set(contents.path, top);
  const find = createFinder(pages, indexes);
  const listed = contents ? nestByContents(contents, top, find) : new Set([top]);
  const others = pages.filter((page) => !listed.has(page));
  for (const { report } of contents ? others : [])
    report(
      "warning",
      undefined,
      "unlisted-page",
      "SUMMARY.md does not list this file; it follows those that are",
    );
  nestByFolder(others, top, indexes);
  assemble(manual, top, { find, paths: new Set([...files, ...folders]) });
  const main = joinPath(folder.path, top.path);
  manual.files.sort((a, b) => Number(b === main) - Number(a === main));
}

/**
 * Reads the text of one Markdown file, or a folder of them, into the `Manual` that every renderer takes. Each
 * file is a node, and each heading a target and an index entry. Faults never throw: they are in `diagnostics`.
 */
export function parseMarkdown(source: string | MarkdownFolder, options: MarkdownOptions = {}): Manual {
  return readMarkdown(source, markdownTree, options);
}

/** `parseMarkdown`, with a parser of the caller's choice. */
export function readMarkdown(
  source: string | MarkdownFolder,
  parse: MarkdownParser,
  options: MarkdownOptions = {},
): Manual {
  const manual = emptyManual();
  if (typeof source === "string") {
    const { file = "input.md" } = options;
    const page = readPage(manual, source, file, file.replace(/^.*[/\\]/s, ""), parse);
    // The name of a lone file is no title to show: the text may be a mere fragment.
    page.label = [];
    assemble(manual, page, { find: createFinder([page], new Map()), paths: undefined });
  } else readFolder(manual, source, parse);
  const ranks = new Map(manual.files.map((file, index) => [file, index]));
  const rankOf = (file: string): number => ranks.get(file) ?? -1;
  manual.diagnostics.sort(
    (a, b) => rankOf(a.file) - rankOf(b.file) || a.line - b.line || a.column - b.column,
  );
  return manual;
}
