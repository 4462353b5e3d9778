import { fork } from "node:child_process";
import type { InterleavedJob, Job, JobContext, Measurements } from "./harness.js";
import type { Result } from "./report.js";

function measure(job: string, contender: string, context: JobContext): Promise<Required<Measurements>> {
  return new Promise((resolve, reject) => {
    let measurements: Required<Measurements> | undefined;
    fork(new URL("contender.js", import.meta.url), [job, contender, JSON.stringify(context)])
      .on("message", (message) => {
        measurements = message as Required<Measurements>;
      })
      .on("error", reject)
      .on("close", (code, signal) => {
        if (measurements) resolve(measurements);
        else reject(new Error(`${job}: ${contender} ended with ${signal ?? code} and no measurements`));
      });
  });
}

/** Runs the contenders turn about, so that a busy spell on the machine falls on them all. */
export async function runJob(
  name: string,
  job: Job | InterleavedJob,
  context: JobContext,
): Promise<Result[]> {
  if ("measure" in job) return job.measure(context);
  const results = Object.keys(job.contenders).map((contender) => ({
    contender,
    samples: new Map<string, number[]>(),
    peakBytes: 0,
  }));
  for (let round = 0; round < (job.rounds ?? 3); round++) {
    for (const result of results) {
      const { samples, peakBytes } = await measure(name, result.contender, context);
      result.peakBytes = Math.max(result.peakBytes, peakBytes);
      for (const [row, times] of Object.entries(samples)) {
        result.samples.set(row, (result.samples.get(row) ?? []).concat(times));
      }
    }
  }
  return results;
}
