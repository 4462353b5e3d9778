import { setFlagsFromString } from "node:v8";
import { isMainThread } from "node:worker_threads";

let isRebuilding = false;
let isTuned = false;

/** Suits V8 to a short run over one large tree. Node's own modules load more slowly afterwards, so call it late. */
export function tuneForManual(): void {
  // Flags hold for all threads, and are not safely changed while another runs.
  if (!isMainThread || isTuned) return;
  isTuned = true;
  // These load modules when first asked for.
  void [process.stdout, process.stderr];
  // In a run this short, inlining costs the optimizer more than it saves.
  setFlagsFromString("--no-turbo-inlining");
  // One long page would have V8 take all later pages for long-lived, and put them where they are slow to free.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // Text comes in more inner forms of string than the four that V8 is quick for at one place in the code.
  setFlagsFromString("--max-valid-polymorphic-map-count=10");
  // Nearly all of the tree lives to the end, so a full collection takes time and frees little.
  if (!isRebuilding) setFlagsFromString("--heap-growing-percent=500");
}

/** Has V8 free the trees of earlier builds soon, where it would let the heap grow to four times what is in use. */
export function tuneForRebuilds(): void {
  isRebuilding = true;
  setFlagsFromString("--heap-growing-percent=60");
}

/** `tuneForManual`, before a second thread is started. The two leave V8's own helper threads little room. */
export function tuneForTwoThreads(): void {
  tuneForManual();
  // A collection would wait for helpers that have no core to run on.
  setFlagsFromString("--no-parallel-scavenge");
  // Optimizing all but the hottest code takes more from the threads than it gives.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=2000000");
  else if (Number.parseInt(process.versions.v8, 10) >= 12) {
    setFlagsFromString("--invocation-count-for-turbofan=100000");
    setFlagsFromString("--invocation-count-for-maglev=5000");
  }
  // These size the new thread's heap, which then neither grows in steps nor is collected in full.
  setFlagsFromString("--initial-old-space-size=100");
  setFlagsFromString("--min-semi-space-size=4");
  setFlagsFromString("--max-semi-space-size=4");
}
