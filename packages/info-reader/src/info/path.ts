import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import { findCompressed, isFile, isInfoName, manualNameOf } from "./file.js";

const USUAL_FOLDERS = [
  "/usr/local/share/info",
  "/usr/local/info",
  "/opt/homebrew/share/info",
  "/opt/local/share/info",
  "/usr/share/info",
  "/usr/info",
];

/** For each `PREFIX/bin` in `PATH`, where manuals are installed under that prefix. */
const besidePrograms = (): string[] =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) => [join(dirname(folder), "share/info"), join(dirname(folder), "info")]);

/**
 * The folders to search, best first: those of `INFOPATH`, and then the usual ones. As in GNU info, the
 * usual ones are searched whether or not `INFOPATH` ends in a separator, and the word `PATH` in it is special.
 */
export function infoFolders(): string[] {
  const named = (process.env.INFOPATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .flatMap((folder) => (folder === "PATH" ? besidePrograms() : resolve(folder)));
  const own = join(homedir(), ".local/share/info");
  return [...new Set([...named, own, ...besidePrograms(), ...USUAL_FOLDERS])];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // Most of the usual folders are not there.
    return [];
  }
}

/** The folders, and then those directly within them, where Debian puts the manuals of Emacs. */
function withSubfolders(folders: readonly string[]): string[] {
  const paths = folders.flatMap((folder) => namesIn(folder).map((name) => join(folder, name)));
  return [...folders, ...paths.filter((path) => !isFile(path))];
}

/** The main file of a manual of this very name. */
export function findIn(folders: readonly string[], name: string): string | undefined {
  for (const folder of folders) {
    const path = findCompressed(join(folder, `${name}.info`)) ?? findCompressed(join(folder, name));
    if (path) return path;
  }
  return undefined;
}

/** The main file of a manual. The name may be from a stranger's file, so it cannot lead out of the folders. */
export function findManual(written: string, folders: readonly string[]): string | undefined {
  const name = written.split(/[/\\]/).includes("..") ? basename(written) : written;
  return (
    findIn(folders, name) ??
    findIn(folders, name.toLowerCase()) ??
    findIn(withSubfolders(folders), manualNameOf(name).toLowerCase())
  );
}

/** The main file of every manual in the folders, by name. */
export function listManuals(folders: readonly string[]): Map<string, string> {
  const manuals = new Map<string, string>();
  for (const folder of withSubfolders(folders)) {
    for (const file of namesIn(folder).filter(isInfoName)) {
      const name = manualNameOf(file);
      const isMain = name !== "dir" && !/\.info-\d+$/.test(name);
      if (isMain && !manuals.has(name) && isFile(join(folder, file))) manuals.set(name, join(folder, file));
    }
  }
  return manuals;
}
