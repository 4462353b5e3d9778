import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { type Browser, launchChromium, type Page } from "@keybook/testing";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { BIN } from "../harness.js";
import { FILES } from "./manual.js";

type Options = Parameters<Browser["newContext"]>[0] & {
  /** Runs in each page before its own scripts. */
  script?: string;
};

export const until = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });
export const placeOf = (page: Page): string => page.url().replace(/^.*\//, "");
export const saved = (fields: object): string =>
  `localStorage["keybook.reader"] ??= ${JSON.stringify(JSON.stringify({ version: 1, ...fields }))};`;

/** Builds with each of `calls`, once for a file of tests, and opens the pages from `file://`. */
export function builtSites(...calls: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "keybook site é-"));
  let browser: Browser;
  beforeAll(async () => {
    mkdirSync(join(folder, "pages"));
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
    for (const call of calls)
      await promisify(execFile)(process.execPath, [BIN, "build", ...call.split(" ")], { cwd: folder });
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  const urlOf = (path: string): string => new URL(path, `${pathToFileURL(folder)}/`).href;
  return {
    urlOf,
    filesOf: (site: string, prefix = ""): Record<string, string> =>
      Object.fromEntries(
        readdirSync(join(folder, site)).map((name) => [
          prefix + name,
          readFileSync(join(folder, site, name), "utf8"),
        ]),
      ),
    /** No page may throw, or open an alert. */
    async visit(path: string, { script = "", ...options }: Options = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
      await context.addInitScript(script);
      const page = await context.newPage();
      const faults: string[] = [];
      const requests: string[] = [];
      page.on("pageerror", ({ message }) => faults.push(message));
      page.on("dialog", (alert) => faults.push(alert.message()));
      page.on("request", (request) => requests.push(request.url()));
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      await page.goto(urlOf(path));
      return { page, requests };
    },
  };
}

/** Waits until `page` has loaded the page at `place`. */
export async function arrival(page: Page, place: string): Promise<void> {
  await until(() => placeOf(page)).toBe(place);
  await page.waitForLoadState();
}
