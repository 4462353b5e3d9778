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

const pageWith = (
  html: string,
): string => `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">
<main><h1>Test</h1><div id="root">${html}</div></main><script src="main.js"></script></html>`;

/** Starts Chromium, and gives a function that renders a component of `scenes.tsx` under StrictMode. */
export function useScenes(
  serverHtml = (): string => "",
): (scene: string, before?: () => void) => Promise<Page> {
  let browser: Browser;
  let server: PageServer;
  const errors: string[] = [];
  vi.setConfig({ testTimeout: 120_000, hookTimeout: 300_000 });
  beforeAll(async () => {
    // Only React's development build runs effects twice, and reports mismatches.
    const script = await bundle('import "./main.tsx"', fileURLToPath(new URL(".", import.meta.url)), {
      format: "iife",
      jsx: "automatic",
      ignoreAnnotations: true,
      define: { "process.env.NODE_ENV": '"development"' },
    });
    const files = { "index.html": pageWith(""), "Hydrated.html": pageWith(serverHtml()), "main.js": script };
    [browser, server] = await Promise.all([launchChromium(), servePages(files)]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  return async (scene, before) => {
    const page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(String(error.stack).slice(0, 600)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    if (before) await page.addInitScript(before);
    await page.goto(`${server.url}${scene === "Hydrated" ? "Hydrated.html" : ""}#${scene}`);
    await page.waitForSelector("[data-ready]", { state: "attached" });
    return page;
  };
}

/** Presses keys, and gives what has been logged since the last call. */
export async function press(page: Page, ...keys: string[]): Promise<string[]> {
  for (const key of keys) await page.keyboard.press(key);
  return page.evaluate("log.splice(0)");
}

export const texts = (page: Page, selector: string): Promise<string[]> =>
  page.locator(selector).allTextContents();

export const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 });
