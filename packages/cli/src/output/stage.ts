import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { ImageFile, OutputFile } from "@keybook/doc-render";
import { fileError, reasonOf } from "../errors.js";
import { shortPath } from "../paths.js";
import { fingerprint, isContained } from "./manifest.js";

/** In UTF-8, for one unit of a string. */
const MAX_BYTES_PER_UNIT = 3;

/** A file of the output: text that was made, or a file to copy. */
export type Entry = OutputFile | ImageFile;

/** A file of the new output. */
export interface Staged {
  path: string;
  fingerprint: string;
  /** How it stands to what the output folder has at that path. One that is the `same` is not staged. */
  state: "new" | "same" | "changed";
  /** The file that it is a copy of. */
  source?: string;
}

/** How a file's new bytes stand to what is at its path. */
export function compare(path: string, bytes: Buffer): Staged["state"] {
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

/** The bytes of a file to copy. */
export function readSource(source: string): Buffer {
  try {
    return readFileSync(source);
  } catch (error) {
    throw fileError(shortPath(source), "unreadable", `Cannot read this file: ${reasonOf(error)}`);
  }
}

/** Writes files into a staging folder. */
export class Stager {
  private readonly staging: string;
  private room = Buffer.alloc(0);

  constructor(staging: string) {
    this.staging = staging;
  }

  /** Writes a file, unless `destination`, the folder that it is for, has the same already. */
  stage(entry: Entry, destination: string | undefined): Staged {
    const { path } = entry;
    if (!isContained(path)) throw new Error(`"${path}" would be outside it`);
    const bytes = "contents" in entry ? this.encode(entry.contents) : readSource(entry.source);
    const state = destination ? compare(`${destination}/${path}`, bytes) : "new";
    if (state !== "same") {
      const file = `${this.staging}/${path}`;
      if (path.includes("/")) mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, bytes);
    }
    return {
      path,
      fingerprint: fingerprint(bytes),
      state,
      source: "source" in entry ? entry.source : undefined,
    };
  }

  /** Valid until the next call. One roomy buffer saves measuring each text, and fresh memory for each. */
  private encode(text: string): Buffer {
    const most = MAX_BYTES_PER_UNIT * text.length;
    if (this.room.length < most) this.room = Buffer.allocUnsafe(Math.max(most, 2 * this.room.length));
    return this.room.subarray(0, this.room.write(text));
  }
}
