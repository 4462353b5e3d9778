import { renameSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Diagnostic } from "@keybook/texinfo";
import { fileError, fileWarning, InputError, reasonOf } from "../errors.js";
import { realPath, statOf } from "../paths.js";
import type { Entry } from "../site/assemble.js";
import { type ChangeRules, planChanges } from "./changes.js";
import { commit } from "./commit.js";
import { MANIFEST_NAME, type Manifest, manifestText, readManifest } from "./manifest.js";
import { Scratch } from "./scratch.js";
import type { Staged } from "./stage.js";
import { Stager } from "./stager.js";

/** How many files are written between two chances for a signal to be handled. */
const BATCH = 16;

/** For fewer characters of source than this, starting a second thread costs more than it saves. */
const LARGE_SOURCE = 3_000_000;

export interface WriteOptions extends ChangeRules {
  /** Called with the number of files so far. */
  onProgress(files: number): void;
}

/** An output folder, which changes only once all of its new files are made. */
export class OutputFolder {
  readonly foldsCase: boolean;
  readonly diagnostics: Diagnostic[] = [];
  private readonly name: string;
  private readonly path: string;
  private readonly scratch: Scratch;
  private readonly exists: boolean;
  private readonly stager: Stager;
  private readonly manifest: Manifest;

  /** `sourceLength` is the number of characters that the output is made from. Call `close` afterwards. */
  constructor(name: string, sourceLength: number) {
    this.name = name;
    this.path = realPath(name);
    try {
      const stats = statOf(this.path);
      if (stats && !stats.isDirectory()) throw new Error("it is a file, not a folder");
      this.manifest = stats ? readManifest(this.path) : { type: "none" };
      this.exists = stats !== undefined;
      this.scratch = new Scratch(this.path, this.exists);
      this.stager = new Stager({ staging: this.scratch.staging, destination: stats && this.path });
    } catch (error) {
      throw this.failure(error);
    }
    this.scratch.onRemove = () => this.stager.stop();
    if (sourceLength >= LARGE_SOURCE) this.stager.startThread();
    this.foldsCase = this.scratch.foldsCase;
    if (this.manifest.type === "unusable") {
      const message = `This list of built files ${this.manifest.reason}. It is kept, and until you delete it no stale file is removed`;
      this.diagnostics.push(fileWarning(join(name, MANIFEST_NAME), "manifest", message));
    }
  }

  /** Makes the folder hold `entries`, and gives their number. If it throws, the folder is as it was. */
  async write(entries: Iterable<Entry>, options: WriteOptions): Promise<number> {
    try {
      for (const entry of entries) {
        const files = this.stager.add(entry);
        if (files % BATCH > 0) continue;
        options.onProgress(files);
        await nextTurn();
        await this.stager.catchUp();
      }
      const staged = await this.stager.finish();
      await this.publish(staged, options);
      return staged.length;
    } catch (error) {
      throw this.failure(error);
    }
  }

  close(): void {
    this.scratch.remove();
  }

  private async publish(staged: Staged[], rules: ChangeRules): Promise<void> {
    const changes = planChanges(this.path, staged, this.manifest, { ...rules, foldsCase: this.foldsCase });
    if (this.manifest.type !== "unusable") {
      const list = this.stager.write({ path: MANIFEST_NAME, contents: manifestText(changes.written) });
      // It goes first, so that the next build knows the new files for its own even if this one is killed.
      if (list.state !== "same") changes.write.unshift(list);
    }
    await nextTurn();
    if (this.exists) commit(changes, this.scratch.staging, this.path, this.scratch.spare);
    else renameSync(this.scratch.staging, this.path);
  }

  private failure(error: unknown): InputError {
    if (error instanceof InputError) return error;
    return fileError(this.name, "unwritable", `Cannot write this folder: ${reasonOf(error)}`);
  }
}
