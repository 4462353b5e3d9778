import { fileURLToPath } from "node:url";
import type { Page } from "@keybook/testing";
import type { InterleavedJob } from "../harness.js";
import { libraries } from "../keydown/libraries.js";
import type * as inPage from "../keydown/page.js";
import { bound, KEYS_IN_BATCH } from "../keydown/shortcuts.js";
import type { Result } from "../report.js";

declare const bench: typeof inPage;

const WARM_UP_ROUNDS = 40;
const ROUNDS = 144;
/** Short enough that most batches are not interrupted on a busy machine, long enough for the page's clock. */
const BATCH_MILLISECONDS = 5;
const ROWS = { "a bound key": true, "an unbound key": false };

/** Makes a function that times the next batch of a row, sized by the batches before. */
function batcher(page: Page, isBound: boolean): (round: number) => Promise<number> {
  let fastest = 0.1;
  return async (round) => {
    const times = Math.ceil(BATCH_MILLISECONDS / fastest / KEYS_IN_BATCH);
    const taken = await page.evaluate((args) => bench.batch(...args), [isBound, round, times] as const);
    fastest = Math.min(fastest, taken || fastest / 2);
    return taken;
  };
}

const heapBytes = (page: Page): Promise<number> => page.evaluate("performance.memory.totalJSHeapSize");

async function measure(): Promise<Result[]> {
  const { bundle, launchChromium } = await import("@keybook/testing");
  const folder = fileURLToPath(new URL("../keydown", import.meta.url));
  const script = await bundle('export * from "./page.js"', folder, {
    format: "iife",
    globalName: "bench",
    minify: true,
  });
  const browser = await launchChromium();
  try {
    const entrants = [];
    for (const contender of Object.keys(libraries)) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: script });
      await page.evaluate((name) => bench.install(name), contender);
      const rows = Object.entries(ROWS).map(([name, isBound]) => ({
        name,
        next: batcher(page, isBound),
        times: [] as number[],
      }));
      entrants.push({ contender, page, rows });
    }
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (const { next, times } of entrants.flatMap(({ rows }) => rows)) times.push(await next(round));
    }
    return await Promise.all(
      entrants.map(async ({ contender, page, rows }) => ({
        contender,
        samples: new Map(rows.map(({ name, times }) => [name, times.slice(WARM_UP_ROUNDS)])),
        peakBytes: await heapBytes(page),
      })),
    );
  } finally {
    await browser.close();
  }
}

export const job: InterleavedJob = {
  title: `a keydown in Chromium, with ${bound.length} bindings`,
  notes: [
    "A time includes making the event and dispatching it at the body, which is all that the empty listener costs.",
    `Each library has a page of its own. They take turns at batches of about ${BATCH_MILLISECONDS} ms, ${ROUNDS} for each row.`,
    "Every shortcut is checked to run its own handler, and every batch to run as many handlers as it should.",
    "Keybook, @github/hotkey and @tanstack/hotkeys also prevent the default. @github/hotkey clicks a button.",
    "With 10,000 bindings, the keys that are pressed are in the last layer.",
    "Memory is the page's JavaScript heap at the end.",
  ],
  measure,
};
