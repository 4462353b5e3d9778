import type { Diagnostic } from "@keybook/texinfo";
import type { MarkdownFolder } from "../source/folder.js";
import { joinPath, MARKDOWN_EXTENSION, normalize } from "../source/paths.js";
import { type Report, reasonOf, reporter } from "../source/report.js";
import type { Project } from "./project.js";
import { PROJECT_FILES } from "./readers.js";

const MAX_LENGTH = 1_000_000;

export interface FoundProject extends Project {
  /** The folder of pages, when that is within the one that was given. */
  subfolder: string;
  report: Report;
}

/** A file that may not be read, as with `--safe`, is as good as absent. */
function attempt(read: MarkdownFolder["readOtherFile"], path: string): string | undefined {
  try {
    return read?.(path);
  } catch {
    return undefined;
  }
}

/** Whether `pages`, seen from `level` folders above this one, is this one. */
function isOwnFolder(
  folder: MarkdownFolder,
  files: readonly string[],
  pages: string,
  level: number,
): boolean {
  if (pages.split("/").length !== level) return false;
  const own = normalize(folder.path.replaceAll("\\", "/")).split("/").slice(-level);
  if (own.length === level && own[0] !== "" && own[0] !== "..") return own.join("/") === pages;
  // A path such as `.` does not have the folder's name, but a page must then be found by both ways.
  const page = files.find((path) => MARKDOWN_EXTENSION.test(path)) ?? "";
  const text = attempt(folder.readOtherFile, joinPath(folder.path, `${"../".repeat(level)}${pages}/${page}`));
  return text !== undefined && text === attempt(folder.readFile, joinPath(folder.path, page));
}

/** Finds the configuration of another tool whose pages are in this folder, or in one within it. */
export function findProject(
  folder: MarkdownFolder,
  { files, folders }: { files: readonly string[]; folders: readonly string[] },
  diagnostics: Diagnostic[],
): FoundProject | undefined {
  for (const level of [0, 1, 2, 3])
    for (const { name, read } of PROJECT_FILES.filter(({ levels }) => levels.includes(level))) {
      const path = "../".repeat(level) + name;
      const file = joinPath(folder.path, path);
      const text = attempt(files.includes(path) ? folder.readFile : folder.readOtherFile, file);
      if (text === undefined || text.length > MAX_LENGTH) continue;
      const report = reporter(diagnostics, file);
      try {
        const project = read(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
        const pages = normalize(project.folder);
        if (level === 0 ? folders.includes(pages) : isOwnFolder(folder, files, pages, level))
          return { ...project, subfolder: level === 0 ? pages : "", report };
      } catch (error) {
        const reason = reasonOf(error).split("\n")[0];
        if (level <= 1)
          report(
            "warning",
            undefined,
            "foreign-syntax",
            `The title and order cannot be read from this file: ${reason}`,
          );
      }
    }
  return undefined;
}
