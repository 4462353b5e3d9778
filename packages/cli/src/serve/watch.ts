import { existsSync, type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname } from "node:path";
import { realPath } from "../paths.js";
import type { Sources } from "../sources/sources.js";

/** Long enough for the steps of one save to arrive together. */
const SETTLE_MS = 10;
const POLL_MS = 500;

/** A folder that can no longer be listed has changed too. */
function isRelisted(hasChanged: () => boolean): boolean {
  try {
    return hasChanged();
  } catch {
    return true;
  }
}

/** What tells one state of a file or folder from another. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "";
  } catch {
    return "";
  }
}

function changedSince(path: string, time: number): boolean {
  try {
    const changed = statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
    return changed >= time && changed <= Date.now() + 1;
  } catch {
    return false;
  }
}

/** The folders to watch, with the names that matter in each. A missing folder is awaited from above. */
function namesByFolder(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (let path of paths) {
    for (; dirname(path) !== path; path = dirname(path)) {
      const names = folders.get(dirname(path));
      folders.set(dirname(path), (names ?? new Set<string>()).add(basename(path)));
      if (names) break;
    }
  }
  return folders;
}

/**
 * Calls back when something that a build read, or looked for, changes. It watches folders, not files, since
 * editors save by renaming a new file over the old. It also polls, for disks that send no events.
 */
export class Watcher {
  private readonly onChange: () => void;
  private readonly poller: NodeJS.Timeout;
  private watchers: FSWatcher[] = [];
  private stamps = new Map<string, string>();
  private listings: (() => boolean)[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(onChange: () => void) {
    this.onChange = onChange;
    this.poller = setInterval(() => {
      const isEdited = [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
      if (isEdited || this.listings.some(isRelisted)) this.schedule();
    }, POLL_MS).unref();
  }

  /** Watches what a build used, in place of what the one before it did. `startedAt` is when it began to read. */
  follow(sources: Sources, startedAt: number): void {
    const paths = [...sources.paths];
    const folders = namesByFolder([...paths, ...paths.map(realPath), ...sources.folders.keys()]);
    const previous = this.watchers;
    this.watchers = [...new Set([...folders.keys(), ...sources.folders.keys()])].flatMap((folder) =>
      this.watchFolder(folder, folders.get(folder), sources.folders.get(folder)),
    );
    for (const watcher of previous) watcher.close();
    this.listings = [...sources.folders.values()];
    this.stamps = new Map(paths.map((path) => [path, stampOf(path)]));
    // A file that was not watched before may have changed between being read and now.
    if (paths.some((path) => changedSince(path, startedAt))) this.schedule();
  }

  close(): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
    clearTimeout(this.timer);
    clearInterval(this.poller);
  }

  private watchFolder(
    folder: string,
    names: Set<string> | undefined,
    listing: (() => boolean) | undefined,
  ): FSWatcher[] {
    const listener = (_: string, name: string | null): void => {
      if (name === null || names?.has(name) || (listing && isRelisted(listing))) this.schedule();
    };
    try {
      return existsSync(folder) ? [watch(folder, listener).on("error", () => this.schedule())] : [];
    } catch {
      // The system is out of watches, or the folder is closed to us. Polling covers it.
      return [];
    }
  }

  /** Until a build ends, what is known is the last one's, and polling would find the same change again. */
  private schedule(): void {
    this.stamps.clear();
    this.listings = [];
    clearTimeout(this.timer);
    this.timer = setTimeout(this.onChange, SETTLE_MS);
  }
}
