import { type Dirent, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { realPath, statOf } from "../paths.js";
import type { Sources } from "../sources/sources.js";

export interface ListOptions {
  /** Whether a file or folder of this name is part of the input. */
  matters(name: string): boolean;
  /** Folders to leave out, such as the output. */
  except: readonly (string | undefined)[];
}

const namesOf = (entries: readonly Dirent[]): string =>
  entries
    .map(({ name }) => name)
    .sort()
    .join("/");

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    const stats = statOf(path);
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    // Reading it will say what is wrong, if it is ever read.
    return "file";
  }
}

/**
 * Makes a function that gives the sorted names in a folder, with a `/` after each folder. Links are followed,
 * but no folder is offered twice, and none that the sources refuse.
 */
export function folderLister(
  sources: Sources,
  { matters, except }: ListOptions,
): (folder: string) => string[] {
  const seen = new Set(except.flatMap((path) => (path ? realPath(path) : [])));
  return (folder) => {
    seen.add(realPath(folder));
    const read = (): Dirent[] =>
      readdirSync(folder || ".", { withFileTypes: true }).filter(({ name }) => matters(name));
    const entries = read();
    const listed = namesOf(entries);
    sources.folders.set(resolve(folder), () => namesOf(read()) !== listed);
    // A folder goes by its own name before any link's.
    entries.sort((first, second) => Number(first.isSymbolicLink()) - Number(second.isSymbolicLink()));
    const names = entries.flatMap((entry) => {
      const { name } = entry;
      if (entry.isFile()) return name;
      const path = join(folder, name);
      const kind = kindOf(path);
      if (kind !== "folder") return kind ? name : [];
      if (seen.has(realPath(path)) || sources.refusal(path)) return [];
      seen.add(realPath(path));
      return `${name}/`;
    });
    return names.sort();
  };
}
