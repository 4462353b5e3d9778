import { type MarkdownParser, markdownTree } from "@keybook/markup/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import { INCLUDE_ALLOWANCE, type Library } from "./file/library.js";
import { assemble } from "./manual/assemble.js";
import { emptyManual } from "./manual/empty.js";
import { readFolder, readPage } from "./manual/folder.js";
import { createFinder } from "./manual/links.js";
import type { MarkdownFolder } from "./source/folder.js";

export interface MarkdownOptions {
  /** The path of a source that is given as text, for positions and for finding images. Default: `input.md`. */
  file?: string | undefined;
}

interface ReadOptions extends MarkdownOptions {
  parse: MarkdownParser;
  /** Whether plain text keeps its position, which only the check of keys needs. */
  positions: boolean;
  isPublic?: Library["isPublic"];
  /** Reads what a source that is given as text includes. */
  readFile?: (path: string) => string | undefined;
}

/** In the order of the files. A file that is both a page and a part of another has each only once. */
function sorted({ diagnostics, files }: Manual): Diagnostic[] {
  const ranks = new Map(files.map((file, index) => [file, index]));
  const rankOf = (file: string): number => ranks.get(file) ?? -1;
  const unique = new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]));
  return [...unique.values()].sort(
    (a, b) => rankOf(a.file) - rankOf(b.file) || a.line - b.line || a.column - b.column,
  );
}

/** `parseMarkdown`, with the choices that only the command makes. */
export function readMarkdown(source: string | MarkdownFolder, options: ReadOptions): Manual {
  const manual = emptyManual();
  const { diagnostics } = manual;
  const { parse, positions, file = "input.md", readFile, isPublic } = options;
  const shared = {
    parse,
    positions,
    isPublic,
    diagnostics,
    includers: new Map(),
    allowance: INCLUDE_ALLOWANCE,
  };
  if (typeof source === "string") {
    const name = file.replace(/^.*[/\\]/s, "");
    const fileOf = (path: string): string => file.slice(0, file.length - name.length) + path;
    const page = readPage(manual, source, name, {
      ...shared,
      fileOf,
      read: (path) => readFile?.(fileOf(path)),
    });
    // The name of a lone file is no title to show: the text may be a mere fragment.
    page.label = [];
    assemble(manual, page, { find: createFinder([page], new Map()), paths: undefined, diagnostics });
  } else readFolder(manual, source, shared);
  manual.diagnostics = sorted(manual);
  return manual;
}

/**
 * Reads the text of one Markdown file, or a folder of them, into the `Manual` that every renderer takes. Each
 * file is a node, and each heading a target and an index entry. Errors never throw: they are in `diagnostics`.
 */
export function parseMarkdown(source: string | MarkdownFolder, { file }: MarkdownOptions = {}): Manual {
  return readMarkdown(source, { file, parse: markdownTree, positions: true });
}
