import { readdirSync, readFileSync, statSync } from "node:fs";

const MAX_MEGABYTES = 64;

/** A file's text, or `undefined` if there is none. What it throws has the reason as its message. */
export function readFromDisk(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile())
    throw new Error(`it is ${stats.isDirectory() ? "a folder" : "a device or pipe"}, not a file`);
  if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
  return readFileSync(path, "utf8");
}

/** The names in a folder, sorted; none if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
