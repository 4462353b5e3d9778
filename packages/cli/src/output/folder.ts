import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Diagnostic } from "@keybook/texinfo";
import { fileError, fileWarning, InputError, reasonOf } from "../errors.js";
import { realPath, statOf } from "../paths.js";
import { planChanges } from "./changes.js";
import { commit } from "./commit.js";
import { MANIFEST_NAME, type Manifest, manifestText, readManifest } from "./manifest.js";
import type { ChangeRules } from "./rules.js";
import { Scratch } from "./scratch.js";
import { compare, type Entry, type Staged, Stager } from "./stage.js";

/** How many files are written between two chances for a signal to be handled. */
const BATCH = 16;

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
  private readonly stager: Stager;
  private exists: boolean;
  private manifest: Manifest;

  /** Call `close` afterwards. */
  constructor(name: string) {
    this.name = name;
    this.path = realPath(name);
    try {
      const stats = statOf(this.path);
      if (stats && !stats.isDirectory()) throw new Error("it is a file, not a folder");
      this.manifest = stats ? readManifest(this.path) : { type: "none" };
      this.exists = stats !== undefined;
      this.scratch = new Scratch(this.path, this.exists);
    } catch (error) {
      throw this.failure(error);
    }
    this.stager = new Stager(this.scratch.staging);
    this.foldsCase = this.scratch.foldsCase;
    if (this.manifest.type === "unusable") {
      const message = `This list of built files ${this.manifest.reason}. It is kept, and until you delete it no stale file is removed`;
      this.diagnostics.push(fileWarning(join(name, MANIFEST_NAME), "manifest", message));
    }
  }

  /** Makes the folder hold `entries`, and gives their number. If it throws, the folder is as it was. */
  async write(entries: Iterable<Entry>, options: WriteOptions): Promise<number> {
    try {
      const staged = new Map<string, Staged>();
      for (const entry of entries) {
        staged.set(entry.path, this.stage(entry));
        if (staged.size % BATCH > 0) continue;
        options.onProgress(staged.size);
        await nextTurn();
      }
      await this.publish([...staged.values()], options);
      return staged.size;
    } catch (error) {
      throw this.failure(error);
    }
  }

  close(): void {
    this.scratch.remove();
  }

  private stage(entry: Entry): Staged {
    return this.stager.stage(entry, this.exists ? this.path : undefined);
  }

  private async publish(staged: Staged[], rules: ChangeRules): Promise<void> {
    const { staging, spare } = this.scratch;
    const changes = planChanges(this.path, staged, this.manifest, { ...rules, foldsCase: this.foldsCase });
    if (this.manifest.type !== "unusable") {
      const list = this.stage({ path: MANIFEST_NAME, contents: manifestText(changes.written) });
      // It goes first, so that the next build knows the new files for its own even if this one is killed.
      if (list.state !== "same") changes.write.unshift(list);
    }
    await nextTurn();
    if (this.exists) return commit(changes, staging, this.path, spare);
    try {
      renameSync(staging, this.path);
    } catch (error) {
      if (!statOf(this.path)?.isDirectory()) throw error;
      // Another build has made the folder meanwhile, so this one goes on as a second build.
      this.exists = true;
      this.manifest = readManifest(this.path);
      for (const file of staged) {
        file.state = compare(join(this.path, file.path), readFileSync(join(staging, file.path)));
      }
      await this.publish(staged, rules);
    }
  }

  private failure(error: unknown): InputError {
    if (error instanceof InputError) return error;
    return fileError(this.name, "unwritable", `Cannot write this folder: ${reasonOf(error)}`);
  }
}
