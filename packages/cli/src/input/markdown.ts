import { parseMarkdown } from "@keybook/doc-render/markdown";
import type { Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { folderLister } from "./folders.js";
import type { Sources } from "./sources.js";

/** Not hidden, a package, or one of the backups and swap files that editors leave beside a page. */
const matters = (name: string): boolean => !/^[.#]|~$|^node_modules$/.test(name);

export function loadMarkdownFile(file: string, sources: Sources): Manual {
  return parseMarkdown(sources.require(file), { file });
}

export function loadMarkdownFolder(path: string, settings: Settings, sources: Sources): Manual {
  return parseMarkdown({
    path,
    listFolder: folderLister(sources, { matters, except: [settings.output, settings.public] }),
    readFile: (file) => sources.read(file),
  });
}
