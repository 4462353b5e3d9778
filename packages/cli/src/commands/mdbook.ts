import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import type { KeymapFile } from "@keybook/keymap/file";
import type { MarkdownParser } from "@keybook/markup/internal";
import {
  expandPlainly,
  expandWithAssets,
  findingsIn,
  oneView,
  switchedViews,
} from "@keybook/plugins/internal";
import type { Diagnostic } from "@keybook/texinfo";
import type { Call } from "../args/parse.js";
import { hasErrors, UsageError } from "../errors.js";
import { type Request, readRequest } from "../expand/book.js";
import { readKeymaps } from "../input/keymap.js";
import { loadMarkdownParser } from "../input/markdown-parser.js";
import { shortPath } from "../paths.js";
import { Sources } from "../sources/sources.js";
import { printDiagnostics } from "../terminal/diagnostics.js";
import { printBytes } from "../terminal/print.js";

/** A chapter may hold included files by now. Its own file has the right lines, so that is checked first. */
function check(
  { chapters, folder }: Request,
  keymap: KeymapFile | undefined,
  parse: MarkdownParser,
): Diagnostic[] {
  const sources = new Sources();
  const pages = chapters.flatMap(({ source_path, content }) => {
    const path = source_path && shortPath(join(folder, source_path));
    return path ? { path, content, text: sources.read(path) ?? content } : [];
  });
  const own = findingsIn(pages, keymap, parse);
  const known = new Set(own.map(({ file, message }) => file + message));
  const changed = pages
    .filter(({ text, content }) => text !== content)
    .map(({ path, content }) => ({ path, text: content }));
  const included = findingsIn(changed, keymap, parse)
    .filter(({ file, message }) => !known.has(file + message))
    .map((finding) => ({
      ...finding,
      message: `${finding.message} (in included text, whose lines are counted)`,
    }));
  return [...own, ...included];
}

export async function run({ operands: [first] }: Call): Promise<number> {
  // Every renderer is supported: those that are not HTML get bare `<kbd>`.
  if (first === "supports") return 0;
  if (first !== undefined) throw new UsageError(`Unexpected argument "${first}"`);
  if (process.stdin.isTTY)
    throw new UsageError("This is a preprocessor for mdBook to run: name it in book.toml");
  const request = readRequest(await text(process.stdin));
  const { book, chapters, root, isHtml, options } = request;
  const paths = [options.keymap ?? []].flat().map((path) => shortPath(resolve(root, path)));
  const loaded = paths.length > 0 ? await readKeymaps(paths, new Sources(), false) : undefined;
  const parse = await loadMarkdownParser();
  const findings = check(request, loaded?.keymap, parse);
  printDiagnostics([...(loaded?.diagnostics ?? []), ...findings]);
  if (options.strict ? findings.length > 0 : hasErrors(findings)) return 1;
  const views = (isHtml && options.switch !== false ? switchedViews : oneView)(
    options.notation,
    loaded?.keymap,
  );
  for (const chapter of chapters)
    chapter.content = (isHtml ? expandWithAssets : expandPlainly)(chapter.content, views, parse);
  printBytes(Buffer.from(JSON.stringify(book)));
  return 0;
}
