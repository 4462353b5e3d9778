import { Excess, rewrite } from "@keybook/markup/internal";
import type { Root, RootContent } from "mdast";
import type { Position } from "unist";
import { unmaskBlocks } from "../dialects/blocks.js";
import { blank, parseDisguised } from "../dialects/disguise.js";
import { convertInline } from "../dialects/inline.js";
import type { Inclusion, Warn } from "../dialects/markers.js";
import { reporter } from "../source/report.js";
import { type FrontMatter, readTomlMatter, readYamlMatter, TOML_MATTER } from "./front-matter.js";
import { findIncluded, type Library } from "./library.js";
import { settle } from "./settle.js";

/** One file, parsed, with all that it includes. */
export interface Document {
  tree: Root;
  matter: FrontMatter;
}

const MAX_INCLUDE_DEPTH = 8;

/**
 * Parses a file. One that is beyond the limits is reported, and shown as it is written. `within` has the files
 * that include it, the page first.
 */
export function readDocument(
  text: string,
  path: string,
  library: Library,
  within: readonly string[] = [],
): Document {
  const file = library.fileOf(path);
  const report = reporter(library.diagnostics, file);
  const warn: Warn = (position, message) => report("warning", position?.start, "foreign-syntax", message);
  const shift = text.startsWith("\ufeff") ? 1 : 0;
  let source = text.slice(shift);
  const [block = "", toml] = TOML_MATTER.exec(source) ?? [];
  let matter = toml === undefined ? undefined : readTomlMatter(toml, report);
  if (matter) source = blank(block) + source.slice(block.length);

  const marked = parseDisguised(source, library.parse, /\.mdx$/i.test(path));
  if (marked instanceof Excess) {
    report("error", marked.place, "too-deep", `${marked.message}; the file is shown as it is written`);
    return { tree: { type: "root", children: [{ type: "code", value: text.slice(shift) }] }, matter: {} };
  }
  const { tree, isMdx } = marked;
  const [first] = tree.children;
  if (first?.type === "yaml") {
    matter = readYamlMatter(first.value, report);
    tree.children.shift();
  }

  const refuse = (target: string, position: Position | undefined, problem: string): undefined =>
    void report("warning", position?.start, "missing-include", `"${target}" cannot be included: ${problem}`);
  const include = (target: string, position: Position | undefined): string | undefined => {
    const found = findIncluded(library, target, path, false);
    return "problem" in found ? refuse(target, position, found.problem) : found.text.replace(/^\ufeff/, "");
  };
  const includeBlocks = (
    { target, isCode }: Inclusion,
    position: Position | undefined,
  ): RootContent[] | undefined => {
    if (isCode) {
      const value = include(target, position)?.replace(/\r\n?/g, "\n").trimEnd();
      return value ? [{ type: "code", lang: /\.(\w+)[^.]*$/.exec(target)?.[1], value, position }] : [];
    }
    const found = findIncluded(library, target, path, true);
    if ("problem" in found) return refuse(target, position, found.problem);
    const chain = [...within, path];
    if (within.includes(found.path) || chain.length > MAX_INCLUDE_DEPTH)
      return refuse(target, position, "it includes itself, or too many files include one another");
    if (!library.includers.has(found.path)) library.includers.set(found.path, chain[0] ?? path);
    return readDocument(found.text, found.path, library, chain).tree.children;
  };

  const inclusions = unmaskBlocks(marked, warn);
  convertInline(tree, { source, warn, include });
  const { positions } = library;
  settle(tree, { source, isMdx, warn, file, report, positions, shift, hasReturns: text.includes("\r") });
  if (inclusions.size > 0)
    rewrite(tree, (children) =>
      children.flatMap((child) => {
        const inclusion = inclusions.get(child);
        return inclusion ? (includeBlocks(inclusion, child.position) ?? []) : child;
      }),
    );
  return { tree, matter: matter ?? {} };
}
