import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileError, reasonOf } from "../errors.js";
import { shortPath } from "../paths.js";
import type { Entry } from "../site/assemble.js";
import { fingerprint, isContained } from "./manifest.js";

/** In UTF-8, for one unit of a string. */
const MAX_BYTES_PER_UNIT = 3;

/** A file of the new output. */
export interface Staged {
  path: string;
  fingerprint: string;
  /** How it stands to what the output folder has at that path. One that is the `same` is not staged. */
  state: "new" | "same" | "changed";
  /** The file that it is a copy of. */
  source: string | undefined;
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

function readSource(source: string): Buffer {
  try {
    return readFileSync(source);
  } catch (error) {
    throw fileError(shortPath(source), "unreadable", `Cannot read this file: ${reasonOf(error)}`);
  }
}

/** Writes files into a staging folder. For files this small, handing them to another thread costs more. */
export class Stager {
  private readonly staging: string;
  private readonly destination: string | undefined;
  private room = Buffer.alloc(0);

  /** `destination` is the folder that the files are for, if it exists. */
  constructor(staging: string, destination: string | undefined) {
    this.staging = staging;
    this.destination = destination;
  }

  /** Writes a file, unless the destination has the same already. */
  add(entry: Entry): Staged {
    const { path } = entry;
    if (!isContained(path)) throw new Error(`"${path}" would be outside it`);
    const bytes = "contents" in entry ? this.encode(entry.contents) : readSource(entry.source);
    const state = this.destination ? compare(`${this.destination}/${path}`, bytes) : "new";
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
