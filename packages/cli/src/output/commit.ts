import { linkSync, mkdirSync, renameSync, rmdirSync, rmSync, unlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Changes } from "./changes.js";

/** Removes a folder and those above it, up to `last`, while they are empty. */
export function removeEmptyFolders(folder: string, last: string): void {
  try {
    for (let path = folder; path.length >= last.length; path = dirname(path)) rmdirSync(path);
  } catch {
    // It holds other files.
  }
}

/**
 * Moves staged files into the output folder, and stale ones into `spare`. If any step fails, all are undone.
 * It never yields, so a handled signal cannot come between two steps.
 */
export function commit({ write, remove }: Changes, staging: string, folder: string, spare: string): void {
  const undo: (() => void)[] = [];
  const setAside = (target: string, isReplaced: boolean): void => {
    const kept = join(spare, String(undo.length));
    try {
      // A second link keeps the page in place until the new one replaces it.
      (isReplaced ? linkSync : renameSync)(target, kept);
    } catch {
      renameSync(target, kept);
    }
    undo.push(() => renameSync(kept, target));
  };
  try {
    // A stale file may stand where a new folder must, so those go first.
    for (const path of remove) setAside(join(folder, path), false);
    for (const { path, state } of write) {
      const target = join(folder, path);
      const made = path.includes("/") && mkdirSync(dirname(target), { recursive: true });
      if (made) undo.push(() => rmSync(made, { recursive: true }));
      if (state === "changed") setAside(target, true);
      renameSync(join(staging, path), target);
      if (state === "new") undo.push(() => unlinkSync(target));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
  for (const path of remove) {
    const [top = "", ...rest] = path.split("/");
    if (rest.length > 0) removeEmptyFolders(dirname(join(folder, path)), join(folder, top));
  }
}
