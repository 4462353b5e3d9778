import type { Result } from "./report.js";

/** What the command line gave. */
export interface JobContext {
  /** The absolute path of a manual, for jobs that build one. */
  readonly manual?: string | undefined;
  /** The absolute path of that manual's keymap. */
  readonly keymap?: string | undefined;
  /** The absolute path of an Info file, for the job that reads one. */
  readonly info?: string | undefined;
  /** A folder for the job's files, which is removed afterwards. */
  readonly scratch: string;
}

export interface Measurements {
  /** Times in milliseconds, under the name of their row in the report. */
  readonly samples: Readonly<Record<string, readonly number[]>>;
  /** For work done in another process. Default: the peak of the contender's own process. */
  readonly peakBytes?: number;
}

/** What a module in `jobs/` exports as `job`. The file's name is the job's name. */
export interface Job {
  readonly title: string;
  /** Printed under the table: whatever a reader needs to judge the comparison. */
  readonly notes?: readonly string[];
  /** How often each contender runs, turn about, in a fresh process. Samples are pooled. Default: 3. */
  readonly rounds?: number;
  /** Ours comes first. Import a peer inside its function, so that it weighs on no one else's memory. */
  readonly contenders: Readonly<
    Record<string, (context: JobContext) => Measurements | Promise<Measurements>>
  >;
}

/** A job whose contenders take turns more often than fresh processes could, and which runs them itself. */
export interface InterleavedJob extends Pick<Job, "title" | "notes"> {
  /** Ours comes first. */
  measure(context: JobContext): Promise<Result[]>;
}

export async function loadJob(name: string): Promise<Job | InterleavedJob> {
  const module: { job: Job | InterleavedJob } = await import(`./jobs/${name}.js`);
  return module.job;
}

/** Runs `work` once and times it. */
export function timed<Result>(work: () => Result): { result: Result; milliseconds: number } {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

/** A repeatable source of numbers from 0 up to 1, for generating input. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
