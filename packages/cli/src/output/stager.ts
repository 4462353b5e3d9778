import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileError, reasonOf } from "../errors.js";
import { shortPath } from "../paths.js";
import type { Entry } from "../site/assemble.js";
import { fingerprint, isContained } from "./manifest.js";

/** A file of the new output. */
export interface Staged {
  path: string;
  fingerprint: string;
  /** How it stands to what the output folder has at that path. One that is the `same` is not staged. */
  state: "new" | "same" | "changed";
  /** The file that it is a copy of. */
  source: string | undefined;
}

/** Where files are written first, and the existing folder that they are for. */
export interface StagingPlaces {
  staging: string;
  destination: string | undefined;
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

function contentsOf(entry: Entry): Buffer {
  if ("contents" in entry) return Buffer.from(entry.contents);
  try {
    return readFileSync(entry.source);
  } catch (error) {
    throw fileError(shortPath(entry.source), "unreadable", `Cannot read this file: ${reasonOf(error)}`);
  }
}

/** Writes one file into the staging folder. */
export function stage(entry: Entry, { staging, destination }: StagingPlaces): Staged {
  const { path } = entry;
  if (!isContained(path)) throw new Error(`"${path}" would be outside it`);
  const bytes = contentsOf(entry);
  const state = destination ? compare(`${destination}/${path}`, bytes) : "new";
  if (state !== "same") {
    if (path.includes("/")) mkdirSync(dirname(`${staging}/${path}`), { recursive: true });
    writeFileSync(`${staging}/${path}`, bytes);
  }
  return {
    path,
    fingerprint: fingerprint(bytes),
    state,
    source: "source" in entry ? entry.source : undefined,
  };
}
