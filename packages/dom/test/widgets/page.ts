import { fileURLToPath } from "node:url";
import {
  type Browser,
  bundle,
  launchChromium,
  type Page,
  type PageServer,
  servePages,
} from "@keybook/testing";
import { afterAll, afterEach, beforeAll, expect, vi } from "vitest";
import type {} from "./app.js";

// The strictest policy: any inline style or markup from a string would be refused, and fail the test.
const POLICY = "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'";

const HTML = `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,"><title>Widgets</title><header id="top"></header>
<main id="main"><h1>Notes</h1><textarea id="text" aria-label="Text"></textarea><button id="after">After</button>
<div id="slot"></div></main><script src="app.js"></script></html>`;

/** Starts Chromium for a file of tests, and gives a function that opens the application of `app.ts`. */
export function useApp(): (options?: Parameters<Window["start"]>[0]) => Promise<Page> {
  let browser: Browser;
  let server: PageServer;
  const faults: string[] = [];
  vi.setConfig({ testTimeout: 120_000, hookTimeout: 300_000 });
  beforeAll(async () => {
    const script = await bundle('import "./app.ts"', fileURLToPath(new URL(".", import.meta.url)), {
      format: "iife",
      ignoreAnnotations: true,
    });
    [browser, server] = await Promise.all([
      launchChromium(),
      servePages({ "index.html": HTML, "app.js": script }),
    ]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  return async (options) => {
    const page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(server.url);
    await page.evaluate((given) => {
      window.app = window.start(given);
    }, options);
    return page;
  };
}

/** Presses keys, and gives what has been logged since the last call. */
export async function press(page: Page, ...keys: string[]): Promise<string[]> {
  for (const key of keys) await page.keyboard.press(key);
  return page.evaluate(() => window.app.log.splice(0));
}

/** The id of the focused element, or else its name. */
export const focus = (page: Page): Promise<string | null | undefined> =>
  page.evaluate(() => {
    const element = document.activeElement;
    if (element?.id && !element.id.startsWith("kb-")) return element.id;
    return element?.ariaLabel ?? (element?.querySelector(".kb-name") ?? element)?.textContent;
  });

export const texts = (page: Page, selector: string): Promise<string[]> =>
  page.locator(selector).allTextContents();

export const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 60_000 });

/** Calls `app.stops`, and expects no element or style sheet of ours to be left. */
export async function expectNothingLeft(page: Page): Promise<void> {
  const left = await page.evaluate(() => {
    for (const stop of window.app.stops) stop();
    return [document.querySelectorAll("[class*=kb]").length, document.adoptedStyleSheets.length];
  });
  expect(left).toEqual([0, 0]);
}

/** Presses each key in turn, and gives where the focus was after each. */
export async function walk(page: Page, ...keys: string[]): Promise<unknown[]> {
  const places: unknown[] = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    places.push(await focus(page));
  }
  return places;
}
