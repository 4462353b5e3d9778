import { once } from "node:events";
import type { Extent } from "../view/page.js";
import type { Pattern } from "./pattern.js";

/** The first of some texts that has matches, and where they are. */
export interface Hit {
  readonly index: number;
  readonly extents: readonly Extent[];
}

export interface Matcher {
  /** Rejects if the search is given up meanwhile. */
  firstHit(texts: readonly string[]): Promise<Hit | undefined>;
  close(): void;
}

/** Its source also runs on another thread, so it may use nothing from outside itself. */
export function firstHit(regexp: RegExp, texts: readonly string[]): Hit | undefined {
  for (const [index, text] of texts.entries()) {
    const extents: Extent[] = [];
    for (const match of text.matchAll(regexp)) {
      if (match[0] !== "") extents.push({ start: match.index, end: match.index + match[0].length });
    }
    if (extents.length > 0) return { index, extents };
  }
  return undefined;
}

const THREAD = `
  const { parentPort, workerData } = require("node:worker_threads");
  parentPort.on("message", (texts) => parentPort.postMessage((${firstHit})(workerData, texts)));
`;

/**
 * Nothing can interrupt a regular expression on its own thread, and one such as `(\w+\s?)+x` does not end in a
 * lifetime. So all but plain text is matched on a second thread, which can be ended at any moment.
 */
export async function openMatcher({ regexp, isPlain }: Pattern, signal: AbortSignal): Promise<Matcher> {
  if (isPlain) return { firstHit: async (texts) => firstHit(regexp, texts), close() {} };
  const { Worker } = await import("node:worker_threads");
  const worker = new Worker(THREAD, { eval: true, workerData: regexp, execArgv: [] });
  return {
    async firstHit(texts) {
      worker.postMessage(texts);
      const [hit] = await once(worker, "message", { signal });
      return hit;
    },
    close: () => void worker.terminate(),
  };
}
