// What the staging thread and its owner tell each other.
import type { Staged, StagingFolders } from "./stage.js";

/** Places in `Setup.flags`, through which the owner stops the thread without waiting for a message. */
export const IS_STOPPED = 0;
export const IS_BUSY = 1;

export interface Setup {
  folders: StagingFolders;
  flags: Int32Array;
}

/** Files that lie end to end in shared memory. */
export interface Batch {
  memory: ArrayBufferLike;
  files: [path: string, end: number][];
}

/** The thread says `ready` once, and then answers each batch in turn. */
export type Reply =
  { type: "ready" } | { type: "staged"; files: Staged[] } | { type: "failed"; reason: string };
