import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../errors.js";
import { removeEmptyFolders } from "./commit.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Removes the scratch folders of builds that were killed. */
function sweep(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = /^\.keybook-build-(\d+)-\w{6}$/.exec(name)?.[1];
      if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { recursive: true, force: true });
    }
  } catch {
    // Leftovers that cannot be listed or removed do no harm.
  }
}

/** A build's private folder on the disk of its output. It goes when the build ends or is interrupted. */
export class Scratch {
  /** For the new files. */
  readonly staging: string;
  /** For the files that they replace. */
  readonly spare: string;
  /** Whether this disk takes names that differ in case for one. */
  readonly foldsCase: boolean;
  private path = "";
  private readonly parent: string;
  private readonly firstMade: string | undefined;

  constructor(output: string, exists: boolean) {
    this.parent = dirname(output);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
    try {
      this.firstMade = exists ? undefined : mkdirSync(this.parent, { recursive: true });
      for (const folder of [this.parent, output]) sweep(folder);
      this.path = mkdtempSync(join(exists ? output : this.parent, `.keybook-build-${process.pid}-`));
      if (exists) this.moveBeside();
      this.staging = join(this.path, "new");
      this.spare = join(this.path, "old");
      for (const folder of [this.staging, this.spare]) mkdirSync(folder);
      this.foldsCase = existsSync(join(this.path, "NEW"));
    } catch (error) {
      this.remove();
      throw error;
    }
  }

  remove(): void {
    if (this.path) rmSync(this.path, { recursive: true, force: true, maxRetries: 5, retryDelay: 10 });
    if (this.firstMade) removeEmptyFolders(this.parent, this.firstMade);
    // A signal that came during the last step is still to be delivered.
    setImmediate(() => this.release());
  }

  private release(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }

  /** Beside the site, a killed build leaves nothing to publish. Moving there proves that files can move back. */
  private moveBeside(): void {
    const beside = join(this.parent, basename(this.path));
    try {
      renameSync(this.path, beside);
      this.path = beside;
    } catch {
      // The output is a mount point, or the folder above it is not ours.
    }
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.remove();
    this.release();
    process.kill(process.pid, signal);
  };
}
