import type { Diagnostic } from "@keybook/texinfo";
import { joinPath } from "./paths.js";
import { reasonOf, reporter } from "./report.js";

/** A folder of Markdown, and the means to read it. What `listFolder` or `readFile` throws becomes an error. */
export interface MarkdownFolder {
  /** Every path that is asked for, or that a position or diagnostic names, starts with this one. */
  path: string;
  /** The names in a folder, in any order, with a `/` after each that is itself a folder. */
  listFolder: (path: string) => readonly string[];
  /** A file's text, or `undefined` when there is no such file. */
  readFile: (path: string) => string | undefined;
  /**
   * Like `readFile`, for files that `listFolder` does not name: the `book.toml` or `mkdocs.yml` above the folder,
   * and whatever a page includes from outside it. Such a path may have `..` in it. Default: none is read.
   */
  readOtherFile?: ((path: string) => string | undefined) | undefined;
}

/** Only folders that link to themselves come near these. */
const MAX_LEVELS = 20;
const MAX_FOLDERS = 10_000;

/** The files and folders within a folder, relative to it, without hidden ones and packages. */
export function listPaths(
  root: MarkdownFolder,
  diagnostics: Diagnostic[],
): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    const path = joinPath(root.path, folder);
    const report = reporter(diagnostics, path);
    if (folders.length > MAX_FOLDERS || folder.split("/").length > MAX_LEVELS) {
      report(
        "error",
        undefined,
        "too-deep",
        "There are too many folders within folders; does one link to itself?",
      );
      break;
    }
    try {
      for (const name of [...root.listFolder(path)].sort()) {
        if (name.startsWith(".") || name === "node_modules/") continue;
        if (name.endsWith("/")) folders.push(joinPath(folder, name.slice(0, -1)));
        else files.push(joinPath(folder, name));
      }
    } catch (error) {
      report("error", undefined, "unreadable", `The folder cannot be read: ${reasonOf(error)}`);
    }
  }
  return { files, folders };
}

export function readText(root: MarkdownFolder, file: string, diagnostics: Diagnostic[]): string | undefined {
  let reason = "there is no such file";
  try {
    const text = root.readFile(file);
    if (text !== undefined) return text;
  } catch (error) {
    reason = reasonOf(error);
  }
  reporter(diagnostics, file)("error", undefined, "unreadable", `The file cannot be read: ${reason}`);
  return undefined;
}
