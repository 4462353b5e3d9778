import { Worker } from "node:worker_threads";
import type { Staged, StagingFolders } from "./stage.js";
import { type Batch, IS_BUSY, IS_STOPPED, type Reply, type Setup } from "./staging-messages.js";

/** A batch is sent once it is this large. A message for each file would cost more than writing it. */
const BATCH_BYTES = 2 ** 18;

/** Memory takes no room until it is written to, so there can be enough for all but the largest files. */
const MEMORY_BYTES = 2 ** 23;

/** How many batches may wait for the disk before `catchUp` holds back the making of more. */
const BACKLOG = 8;

/** So that a disk that hangs cannot keep the command from ending. */
const STOP_MILLISECONDS = 5000;

/** In UTF-8, for one unit of a string. */
export const MAX_BYTES_PER_UNIT = 3;

/** Hashes and writes files on a second core while the first makes more. */
export class StagingThread {
  private readonly worker: Worker;
  private readonly flags = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  private readonly onStaged: (file: Staged) => void;
  /** The memory of each batch that is not yet answered, oldest first. */
  private readonly sent: Buffer[] = [];
  private readonly spare: Buffer[] = [];
  private memory: Buffer | undefined;
  private files: Batch["files"] = [];
  private used = 0;
  private isReady = false;
  private failure: Error | undefined;
  private onChange: (() => void) | undefined;

  constructor(folders: StagingFolders, onStaged: (file: Staged) => void) {
    this.onStaged = onStaged;
    const workerData: Setup = { folders, flags: this.flags };
    this.worker = new Worker(new URL("./staging-worker.js", import.meta.url), { workerData });
    this.worker.on("message", (reply: Reply) => this.receive(reply));
    this.worker.on("error", (error: Error) => this.fail(error));
    this.worker.on("exit", () => {
      Atomics.store(this.flags, IS_BUSY, 0);
      this.fail(new Error("the thread that writes it has ended"));
    });
  }

  /** Takes a file, unless the thread has not started yet or the file is too large for it. */
  accept(path: string, text: string): boolean {
    if (!this.isReady || MAX_BYTES_PER_UNIT * text.length > MEMORY_BYTES - BATCH_BYTES) return false;
    this.memory ??= this.spare.pop() ?? Buffer.from(new SharedArrayBuffer(MEMORY_BYTES));
    this.used += this.memory.write(text, this.used);
    this.files.push([path, this.used]);
    if (this.used >= BATCH_BYTES) this.send();
    return true;
  }

  /** Waits while the disk is far behind. It throws if a file could not be written. */
  async catchUp(backlog: number = BACKLOG): Promise<void> {
    while (!this.failure && this.sent.length > backlog) {
      await new Promise<void>((resolve) => {
        this.onChange = resolve;
      });
    }
    if (this.failure) throw this.failure;
  }

  /** Waits for every file that it has taken. */
  finish(): Promise<void> {
    this.send();
    return this.catchUp(0);
  }

  /** Once this returns, the thread writes nothing more, so the staging folder can be removed. */
  stop(): void {
    Atomics.store(this.flags, IS_STOPPED, 1);
    Atomics.wait(this.flags, IS_BUSY, 1, STOP_MILLISECONDS);
    void this.worker.terminate();
  }

  private send(): void {
    if (!this.memory) return;
    const batch: Batch = { memory: this.memory.buffer, files: this.files };
    this.worker.postMessage(batch);
    this.sent.push(this.memory);
    this.memory = undefined;
    this.files = [];
    this.used = 0;
  }

  private receive(reply: Reply): void {
    if (reply.type === "ready") this.isReady = true;
    else if (reply.type === "failed") this.fail(new Error(reply.reason));
    else {
      this.spare.push(...this.sent.splice(0, 1));
      for (const file of reply.files) this.onStaged(file);
      this.onChange?.();
    }
  }

  private fail(error: Error): void {
    // A thread that could not start was given nothing, and is not missed.
    if (this.isReady) this.failure ??= error;
    this.onChange?.();
  }
}
