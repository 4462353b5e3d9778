import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { InterleavedJob } from "../harness.js";
import { isTexinfo, manualFor } from "../inputs/manual.js";
import { startPreview } from "../process/preview.js";
import { buildSite, type Run, takeTurns } from "../process/run.js";

const SAVES = 9;
/** Lets the server's work after a reload end, so that it does not slow the build that follows. */
const REST_MILLISECONDS = 300;
/** A node whose page is named after it in the plainest way, with its heading. */
const NODE =
  /^@node (?!Top\b)([A-Za-z\d]+(?: [A-Za-z\d]+)*)(?:,.*)?\r?\n@(?:chapter|(?:sub)*section) .*\r?\n/m;

/** The largest file of a manual that has nodes, a page that it makes, and a way to add a paragraph to that page. */
function chapterOf(manual: string): { page: string; save(paragraph: string): void } {
  const main = readFileSync(manual, "utf8");
  const [chapter] = readdirSync(dirname(manual))
    .filter((name) => isTexinfo(name) && (name === basename(manual) || main.includes(`@include ${name}`)))
    .map((name) => join(dirname(manual), name))
    .map((path) => ({ path, text: readFileSync(path, "utf8") }))
    .filter(({ text }) => NODE.test(text))
    .sort((first, second) => second.text.length - first.text.length);
  if (!chapter) throw new Error(`${manual} has no node with a plain name and a heading, to be edited`);
  chmodSync(chapter.path, 0o644);
  return {
    page: `${NODE.exec(chapter.text)?.[1]?.replaceAll(" ", "-")}.html`,
    save: (paragraph) => writeFileSync(chapter.path, chapter.text.replace(NODE, `$&\n${paragraph}\n\n`)),
  };
}

export const job: InterleavedJob = {
  title: "keybook serve, from saving a chapter to the page reloaded",
  notes: [
    `A paragraph is added to the largest chapter of a copy of the manual, ${SAVES} times, each time a new one.`,
    "The time ends when a client that the server told to reload has the new page, with its scripts and styles.",
    "A browser's own time to draw the page is not included.",
  ],
  async measure(context) {
    const original = manualFor(context).manual;
    if (!isTexinfo(original)) throw new Error("This job edits a chapter, and needs a Texinfo manual");
    const manual = join(context.scratch, "served", basename(original));
    const filter = (path: string): boolean =>
      path !== context.scratch && ![".git", "node_modules"].includes(basename(path));
    cpSync(dirname(original), dirname(manual), { recursive: true, dereference: true, filter });
    const { page, save } = chapterOf(manual);
    const preview = await startPreview(manual);
    let saves = 0;
    async function reload(): Promise<Run> {
      const paragraph = `This is revision ${++saves} of the page.`;
      const start = performance.now();
      save(paragraph);
      while (!(await preview.reload(page)).includes(paragraph));
      const milliseconds = performance.now() - start;
      await pause(REST_MILLISECONDS);
      return { milliseconds, peakBytes: preview.peakBytes() };
    }
    try {
      await preview.reload(page);
      const build = async (): Promise<Run> => {
        const { milliseconds, peakBytes } = await buildSite(context.scratch, manual);
        return { milliseconds, peakBytes };
      };
      return await takeTurns("until the page is new", SAVES, { serve: reload, "a full build": build });
    } finally {
      preview.stop();
    }
  },
};
