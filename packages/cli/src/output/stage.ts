import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fingerprint } from "./manifest.js";

export interface StagingFolders {
  staging: string;
  /** The folder that the files are for, if it exists. */
  destination: string | undefined;
}

/** A file of the new output. */
export interface Staged {
  path: string;
  fingerprint: string;
  /** How it stands to what the output folder has at that path. One that is the `same` is not staged. */
  state: "new" | "same" | "changed";
  /** The file that it is a copy of. */
  source?: string;
}

function compare(path: string, bytes: Buffer): Staged["state"] {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return "new";
    return stats.isFile() && stats.size === bytes.length && readFileSync(path).equals(bytes)
      ? "same"
      : "changed";
  } catch {
    return "changed";
  }
}

/** Writes a file into the staging folder, unless the destination has the same already. */
export function stage({ staging, destination }: StagingFolders, path: string, bytes: Buffer): Staged {
  const state = destination ? compare(`${destination}/${path}`, bytes) : "new";
  if (state !== "same") {
    const file = `${staging}/${path}`;
    if (path.includes("/")) mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
  }
  return { path, fingerprint: fingerprint(bytes), state };
}
