import type { PhrasingContent } from "mdast";
import { BUILTINS } from "./commands/builtins.js";
import { normalizePath } from "./commands/includes.js";
import { linkForInfo } from "./info-pointers.js";
import type { Manual, Phrase, TexinfoOptions } from "./manual.js";
import { checkMenus, dropHiddenEntries } from "./menu-checks.js";
import { Parser } from "./parser.js";
import { isMarker } from "./phrasing.js";
import { resolve } from "./resolve.js";
import { scan } from "./scanner.js";

function createParser(source: string, options: TexinfoOptions): Parser {
  return new Parser(source, options, BUILTINS, normalizePath(options.file ?? "input.texi"));
}

/** Parses a manual. Faults in the source never throw: they are in `diagnostics`, and parsing goes on. */
export function parseTexinfo(source: string, options: TexinfoOptions = {}): Manual {
  const parser = createParser(source, options);
  const { collector, report, frame, input } = parser;
  // `\input texinfo` is for TeX, and may come after comments.
  const header = /^(?:[ \t]*(?:(?:@c|%)[^\n]*)?\n)*[ \t]*\\input[^\n]*\n/;
  input.match(header, 4096);
  scan(parser);
  if (parser.ranAway) parser.nodes.splice(parser.settled);
  // After a halt, references to the part that was not read would all look broken.
  if (parser.halted) collector.references.length = 0;
  if (parser.format !== "info" && !parser.halted) dropHiddenEntries(collector, parser.skipped);
  resolve(collector, report);
  if (parser.format === "info") linkForInfo(collector);
  if (options.checkMenus && !parser.halted) checkMenus(collector, report);
  const end = frame.source.point(frame.source.text.length - 1);
  return {
    tree: { type: "root", children: parser.nodes, position: { ...frame.opening, end } },
    metadata: collector.metadata,
    nodes: collector.nodes,
    sections: collector.outline.sections,
    targets: collector.targets,
    floats: collector.floats,
    indices: collector.indices,
    files: [...parser.files.keys()],
    diagnostics: report.diagnostics,
  };
}

/**
 * Parses running text alone, such as the content of `@kbd{…}` in Markdown. White space is kept,
 * references are not checked, and positions count from the start of `source`.
 */
export function parseTexinfoPhrase(source: string, options: TexinfoOptions = {}): Phrase {
  const parser = createParser(source, options);
  parser.frame.mode = "preformatted";
  scan(parser);
  const children = parser.nodes.flatMap((node): PhrasingContent[] => {
    if (node.type === "preformatted") return node.children;
    if (isMarker(node)) return [node as PhrasingContent];
    parser.report.error(node.position, "misplaced-command", "Only running text can stand here, not a block");
    return [];
  });
  return { children, diagnostics: parser.report.diagnostics };
}
