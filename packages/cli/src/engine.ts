import { setFlagsFromString } from "node:v8";

let isRebuilding = false;

/** Suits V8 to a short run over one large tree. Node's own modules load more slowly afterwards, so call it late. */
export function tuneForManual(): void {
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
