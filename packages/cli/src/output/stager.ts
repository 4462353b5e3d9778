import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileError, reasonOf } from "../errors.js";
import { shortPath } from "../paths.js";
import type { Entry } from "../site/assemble.js";
import { isContained } from "./manifest.js";
import { type Staged, type StagingFolders, stage } from "./stage.js";
import { MAX_BYTES_PER_UNIT, StagingThread } from "./staging-thread.js";

function readSource(source: string): Buffer {
  try {
    return readFileSync(source);
  } catch (error) {
    throw fileError(shortPath(source), "unreadable", `Cannot read this file: ${reasonOf(error)}`);
  }
}

/** Writes files into a staging folder. */
export class Stager {
  private readonly folders: StagingFolders;
  /** In the order in which they were added. One that the thread is still to write has no value. */
  private readonly files = new Map<string, Staged | undefined>();
  private room = Buffer.alloc(0);
  private thread: StagingThread | undefined;

  constructor(folders: StagingFolders) {
    this.folders = folders;
  }

  /** Has a second thread take files over from when it has started, which is about a tenth of a second later. */
  startThread(): void {
    if (availableParallelism() < 2) return;
    try {
      this.thread = new StagingThread(this.folders, (file) => this.files.set(file.path, file));
    } catch {
      // Node's permission model may forbid threads.
    }
  }

  /** Stages a file, now or on the thread, and gives the number of files so far. */
  add(entry: Entry): number {
    const { path } = entry;
    if (!isContained(path)) throw new Error(`"${path}" would be outside it`);
    const isTaken = "contents" in entry && this.thread?.accept(path, entry.contents);
    return this.files.set(path, isTaken ? undefined : this.write(entry)).size;
  }

  /** Waits while the disk is far behind. */
  async catchUp(): Promise<void> {
    await this.thread?.catchUp();
  }

  stop(): void {
    this.thread?.stop();
  }

  /** Every file that was added, once all are staged. */
  async finish(): Promise<Staged[]> {
    await this.thread?.finish();
    return [...this.files.values()].filter((file) => file !== undefined);
  }

  /** Stages a file now. */
  write(entry: Entry): Staged {
    if ("contents" in entry) return stage(this.folders, entry.path, this.encode(entry.contents));
    return { ...stage(this.folders, entry.path, readSource(entry.source)), source: entry.source };
  }

  /** Valid until the next call. One roomy buffer saves measuring each text, and fresh memory for each. */
  private encode(text: string): Buffer {
    const most = MAX_BYTES_PER_UNIT * text.length;
    if (this.room.length < most) this.room = Buffer.allocUnsafe(Math.max(most, 2 * this.room.length));
    return this.room.subarray(0, this.room.write(text));
  }
}
