import { parentPort, workerData } from "node:worker_threads";
import { type KeyJob, workOnKeys } from "./work.js";

/** Thousands of small objects cross faster as JSON than as clones. */
const post = (value: unknown): void => parentPort?.postMessage(JSON.stringify(value));

workOnKeys(workerData as KeyJob, post).then(post);
