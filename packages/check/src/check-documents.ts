import { Excess, type MarkdownParser, markdownTree, walk, writtenOf } from "@keybook/markup/internal";
import type { Diagnostic, Manual } from "@keybook/texinfo";
import type { Root } from "mdast";
import { checkSubjects, type Subject } from "./check.js";
import { DOCUMENT_FORMATS, formatOf } from "./documents/index.js";
import type { CheckOptions, CheckResult } from "./types.js";

/** A file to check. The extension of its path says what it is written in. */
export interface SourceDocument {
  path: string;
  text: string;
}

function unreadable(
  file: string,
  rule: string,
  message: string,
  { line, column } = { line: 1, column: 1 },
): Diagnostic {
  return { file, line, column, severity: "error", rule, message };
}

/** The error for a file of a kind that no reader knows. */
export function refusalOf(path: string): Diagnostic | undefined {
  if (formatOf(path)) return undefined;
  const known = DOCUMENT_FORMATS.map(({ name, extensions }) => `${name} (.${extensions[0]})`).join(", ");
  const kind = /\.[^./\\]+$/.exec(path)?.[0];
  return unreadable(
    path,
    "unknown-format",
    `Cannot check ${kind ? `a ${kind} file` : "a file with no extension"}; the formats are ${known}`,
  );
}

/** What is wrong between the braces of key markup. */
function markupFaults(tree: Root, file: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(tree, (node) => {
    for (const { place, ...fault } of writtenOf(node).faults ?? [])
      diagnostics.push({ file, line: place.line, column: place.column, ...fault });
  });
  return diagnostics;
}

export function checkWithParser(
  documents: readonly (SourceDocument | Manual)[],
  options: CheckOptions,
  parseMarkdown: MarkdownParser = markdownTree,
): CheckResult {
  const texts = new Map<string, string>();
  const errors: Diagnostic[] = [];
  const subjects = documents.flatMap((document): Subject | [] => {
    if ("tree" in document) return { tree: document, file: document.files[0] ?? "" };
    const { path, text } = document;
    texts.set(path, text);
    try {
      const tree = formatOf(path)?.read(text, { path, parseMarkdown });
      if (tree && "children" in tree && text.includes("@k")) errors.push(...markupFaults(tree, path));
      if (tree) return { tree, file: path };
      errors.push(refusalOf(path) as Diagnostic);
    } catch (error) {
      if (!(error instanceof Excess)) throw error;
      errors.push(unreadable(path, "too-deep", `${error.message}; the file is not checked`, error.place));
    }
    return [];
  });
  const result = checkSubjects(subjects, {
    ...options,
    readSource: (file) => texts.get(file) ?? options.readSource?.(file),
  });
  return { ...result, diagnostics: [...errors, ...result.diagnostics] };
}

/**
 * Like `checkKeys`, for the text of files in Markdown, MDX, Org, AsciiDoc, reStructuredText or Texinfo. A file of
 * another kind is reported as `unknown-format`. Give a Texinfo manual that includes other files as a parsed `Manual`.
 */
export function checkDocuments(
  documents: readonly (SourceDocument | Manual)[],
  options: CheckOptions = {},
): CheckResult {
  return checkWithParser(documents, options);
}
