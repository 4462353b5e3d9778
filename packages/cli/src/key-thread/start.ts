// With a large keymap, a build has two jobs of much the same size: to render the manual, and to list the keymap and check
// the manual against it. So where there is a second core, a thread takes the second job. It parses the manual for
// itself, which is quicker than being sent the tree. For the Emacs manual, that saves a quarter of a build's time.
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Diagnostic } from "@keybook/texinfo";
import { tuneForTwoThreads } from "../engine.js";
import type { KeyJob, KeymapReport } from "./work.js";

/** The two answers of the thread. Each is `undefined` if the thread failed before it. */
export interface KeyThread {
  keymap: Promise<KeymapReport | undefined>;
  findings: Promise<Diagnostic[] | undefined>;
  stop(): void;
}

/** A thread takes a tenth of a second to start, and memory for a second tree, which a small keymap does not repay. */
const LARGE_KEYMAP_BYTES = 50_000;

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // It is a part of a file, or reading it will report the fault.
    return 0;
  }
}

/** Both threads may read the keymap, and a module should not be run twice. */
const isModule = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);

function spawn(job: KeyJob): Worker | undefined {
  try {
    return new Worker(join(__dirname, "key-thread.cjs"), { workerData: job });
  } catch {
    // Node's permission model may forbid threads.
    return undefined;
  }
}

function isWorthAThread(paths: readonly string[]): boolean {
  const bytes = paths.reduce((sum, path) => sum + sizeOf(path), 0);
  return bytes >= LARGE_KEYMAP_BYTES && availableParallelism() > 1 && !paths.some(isModule);
}

/** Starts the thread, unless the job is better done without. */
export function startKeyThread(job: KeyJob): KeyThread | undefined {
  if (!isWorthAThread(job.settings.keymap ?? [])) return undefined;
  tuneForTwoThreads();
  const worker = spawn(job);
  if (!worker) return undefined;
  const waiting: ((text?: string) => void)[] = [];
  async function next<Value>(): Promise<Value | undefined> {
    const text = await new Promise<string | undefined>((take) => waiting.push(take));
    return text === undefined ? undefined : JSON.parse(text);
  }
  const fail = (): void => {
    for (const take of waiting) take();
  };
  worker
    .on("message", (text: string) => waiting.shift()?.(text))
    .on("error", fail)
    .on("exit", fail);
  return { keymap: next(), findings: next(), stop: () => void worker.terminate() };
}
