import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Page } from "@keybook/plugins/internal";
import type { Diagnostic } from "@keybook/texinfo";
import { fileError, fileWarning, reasonOf } from "../errors.js";
import { folderLister } from "../input/folders.js";
import { statOf } from "../paths.js";
import type { Sources } from "../sources/sources.js";

/** A file of the input. `name` is its path within the folder, and `text` is there if it is a page of Markdown. */
export interface InputFile {
  name: string;
  path: string;
  text?: string;
}

/** Other hidden files may be a site generator's settings, and so go along. */
const matters = (name: string): boolean => !/^(\.git|node_modules|\.keybook.*)$/.test(name);

export const isPage = (file: InputFile): file is InputFile & Page => file.text !== undefined;

/** A page's text with its byte-order mark and line ends, so that writing it back gives the same bytes. */
function readPage(path: string, diagnostics: Diagnostic[]): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError(path, "unreadable", `Cannot read this file: ${reasonOf(error)}`);
  }
  const text = bytes.toString();
  if (!text.includes("\0") && Buffer.from(text).equals(bytes)) return text;
  diagnostics.push(fileWarning(path, "encoding", "This file is not UTF-8, so its keys are left as they are"));
  return undefined;
}

/** One page of Markdown, or every file beneath a folder but those in `except`. */
export function readInput(
  input: string,
  except: string | undefined,
  sources: Sources,
): { files: InputFile[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const list = folderLister(sources, { matters, except: [except] });
  const filesIn = (folder: string): InputFile[] =>
    list(join(input, folder)).flatMap((entry) => {
      const [name, path] = [folder + entry, join(input, folder, entry)];
      if (entry.endsWith("/")) return filesIn(name);
      // Reading a pipe or a device might never end.
      if (!statOf(path)?.isFile()) return [];
      return { name, path, text: /\.(mdx?|markdown)$/i.test(name) ? readPage(path, diagnostics) : undefined };
    });
  const files = statOf(input)?.isDirectory()
    ? filesIn("")
    : [{ name: basename(input), path: input, text: readPage(input, diagnostics) }];
  return { files, diagnostics };
}
