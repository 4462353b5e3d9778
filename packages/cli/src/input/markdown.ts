import { join, normalize, relative } from "node:path";
import { readMarkdown } from "@keybook/doc-render/markdown/internal";
import type { Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { statOf } from "../paths.js";
import type { Sources } from "../sources/sources.js";
import { folderLister } from "./folders.js";
import { loadMarkdownParser } from "./markdown-parser.js";

/** Not hidden, a package, or one of the backups and swap files that editors leave beside a page. */
const matters = (name: string): boolean => !/^[.#]|~$|^node_modules$/.test(name);

/** Lists the input as the site will have it, with the public folder's files, so that links to them are not broken. */
function siteLister(
  input: string,
  settings: Settings,
  sources: Sources,
  onlyPublic: Set<string>,
): (folder: string) => string[] {
  const listOwn = folderLister(sources, { matters, except: [settings.output, settings.public] });
  const listPublic = folderLister(sources, { matters, except: [settings.output] });
  return (folder) => {
    const own = onlyPublic.has(relative(input, folder)) ? [] : listOwn(folder);
    const beside = settings.public && join(settings.public, relative(input, folder));
    if (!beside || !statOf(beside)?.isDirectory()) return own;
    // Markdown there is copied, and is no page.
    const added = listPublic(beside).filter(
      (name) => !own.includes(name) && !/\.(mdx?|markdown)$/i.test(name),
    );
    for (const name of added) onlyPublic.add(relative(input, join(folder, name)));
    return [...own, ...added];
  };
}

/** Parses a file or a folder. The parser passes line ends on to the output, so they become LF unless offsets count. */
export async function loadMarkdown(
  path: string,
  settings: Settings,
  sources: Sources,
  { keepsOffsets, positions }: { keepsOffsets: boolean; positions: boolean },
): Promise<Manual> {
  const parse = await loadMarkdownParser();
  const prepare = (text: string): string => (keepsOffsets ? text : text.replace(/\r\n?/g, "\n"));
  const readFile = (file: string): string | undefined => {
    const text = sources.read(file);
    return text && prepare(text);
  };
  if (!statOf(path)?.isDirectory())
    return readMarkdown(prepare(sources.require(path)), { parse, positions, file: path, readFile });
  const onlyPublic = new Set<string>();
  const listFolder = siteLister(path, settings, sources, onlyPublic);
  const isPublic = (name: string): boolean => onlyPublic.has(normalize(name));
  return readMarkdown(
    { path, listFolder, readFile, readOtherFile: readFile },
    { parse, positions, isPublic },
  );
}
