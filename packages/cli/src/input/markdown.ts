import { parseMarkdown } from "@keybook/doc-render/markdown";
import type { Manual } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { statOf } from "../paths.js";
import { folderLister } from "./folders.js";
import type { Sources } from "./sources.js";

/** Not hidden, a package, or one of the backups and swap files that editors leave beside a page. */
const matters = (name: string): boolean => !/^[.#]|~$|^node_modules$/.test(name);

/** Parses a file or a folder. The parser passes line ends on to the output, so they become LF unless offsets count. */
export function loadMarkdown(
  path: string,
  settings: Settings,
  sources: Sources,
  keepsOffsets: boolean,
): Manual {
  const prepare = (text: string): string => (keepsOffsets ? text : text.replace(/\r\n?/g, "\n"));
  if (!statOf(path)?.isDirectory()) return parseMarkdown(prepare(sources.require(path)), { file: path });
  return parseMarkdown({
    path,
    listFolder: folderLister(sources, { matters, except: [settings.output, settings.public] }),
    readFile(file) {
      const text = sources.read(file);
      return text && prepare(text);
    },
  });
}
