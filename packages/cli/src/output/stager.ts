import { lstatSync, mkdirSync, readFileSync, writeFile } from "node:fs";
import { dirname } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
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

/** Writes files into a staging folder on Node's other threads, while this one makes the next. */
export class Stager {
  private readonly staging: string;
  private readonly destination: string | undefined;
  private pending = 0;
  private failure: Error | undefined;
  private onWritten: (() => void) | undefined;

  /** `destination` is the folder that the files are for, if it exists. */
  constructor(staging: string, destination: string | undefined) {
    this.staging = staging;
    this.destination = destination;
  }

  /** Starts to write a file, unless the destination has the same already. */
  add(entry: Entry): Staged {
    const { path } = entry;
    if (!isContained(path)) throw new Error(`"${path}" would be outside it`);
    const bytes = contentsOf(entry);
    const state = this.destination ? compare(`${this.destination}/${path}`, bytes) : "new";
    if (state !== "same") {
      const file = `${this.staging}/${path}`;
      if (path.includes("/")) mkdirSync(dirname(file), { recursive: true });
      writeFile(file, bytes, (error) => {
        this.pending--;
        this.failure ??= error ?? undefined;
        this.onWritten?.();
      });
      this.pending++;
    }
    return {
      path,
      fingerprint: fingerprint(bytes),
      state,
      source: "source" in entry ? entry.source : undefined,
    };
  }

  /** Lets writes and signals be handled, and waits until at most `limit` files are unfinished. */
  async drain(limit: number): Promise<void> {
    await nextTurn();
    while (this.pending > (this.failure ? 0 : limit)) {
      await new Promise<void>((resolve) => {
        this.onWritten = resolve;
      });
    }
    if (this.failure) throw this.failure;
  }
}
