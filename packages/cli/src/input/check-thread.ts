import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Diagnostic, OutputFormat } from "@keybook/texinfo";
import type { Settings } from "../config/settings.js";
import { statOf } from "../paths.js";

// Checking a large manual takes over half as long as building it. Its findings are only warnings, so a second thread
// can parse the manual again and check it while the first renders. `followKeymap` is the plain way, and gives the same.

/** What the second thread is given. */
export interface CheckJob {
  settings: Settings;
  format: OutputFormat | undefined;
}

/** With a smaller keymap, and so a manual with fewer keys, starting a thread costs more than it saves. */
const LEAST_BYTES = 100_000;

/** Starts the check on another thread where that pays. A strict build cannot, since a warning stops it from writing. */
export function checkAside(job: CheckJob): Promise<Diagnostic[]> | undefined {
  const { keymap = [], input = "", strict } = job.settings;
  // A module must not be run twice.
  const bytes = keymap.reduce(
    (sum, path) => sum + (/\.[cm]?[jt]s$/i.test(path) ? Number.NEGATIVE_INFINITY : (statOf(path)?.size ?? 0)),
    0,
  );
  if (strict || bytes < LEAST_BYTES || !/\.te?xi(nfo)?$/i.test(input) || availableParallelism() < 2)
    return undefined;
  const worker = new Worker(new URL("./check-worker.js", import.meta.url), { workerData: job });
  const findings = new Promise<Diagnostic[]>((resolve, reject) =>
    worker.once("message", resolve).once("error", reject),
  );
  // If an input cannot be read, the first thread says so and never asks for these.
  findings.catch(() => {});
  return findings;
}
